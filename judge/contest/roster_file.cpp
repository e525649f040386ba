#include "judge/contest/roster_file.hpp"

#include <fmt/format.h>

#include <set>

#include "judge/formats/json.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

RosterLine parse_roster_line(const YamlValue& entry) {
  RosterLine line{entry.key(), "", {}, entry.file(), entry.line()};
  if (!entry.is_map()) {
    line.name = entry.text();
    return line;
  }
  entry.allow_keys({"name", "also", "closes", "ranked"});
  if (const auto closes = entry.find("closes")) {
    line.closes = closes->time();
  }
  if (const auto ranked = entry.find("ranked")) {
    const std::string word = lower_case(ranked->text());
    if (!is_one_of(word, "true false yes no")) {
      ranked->refuse("true, false, yes or no");
    }
    line.is_ranked = is_one_of(word, "true yes");
  }
  if (const auto name = entry.find("name")) {
    line.name = name->text();
  }
  if (const auto also = entry.find("also")) {
    for (const YamlValue& alias : also->is_text() ? std::vector{*also} : also->items()) {
      line.also.push_back(alias.text());
      if (alias.text().empty() ||
          (contains(alias.text(), "@") && alias.text().find_first_of(",;<") != std::string::npos)) {
        alias.refuse("a list such as [a@example.org, other-id]");
      }
    }
  }
  return line;
}

std::vector<RosterLine> read_learnt(const ContestFolder& folder) {
  if (entry_type(folder.roster()) == EntryType::absent) {
    return {};
  }
  std::vector<RosterLine> lines =
      parse_roster_lines(YamlValue::parse(read_file(folder.roster()), folder.roster().string()));
  for (const RosterLine& line : lines) {
    if (line.closes || !line.is_ranked) {
      throw JudgeError(located(line.file, line.line,
                               "expected a name and addresses, found a ruling; \"closes\" and "
                               "\"ranked\" go under \"entrants:\" in contest.yaml"));
    }
  }
  return lines;
}

}  // namespace

std::vector<RosterLine> parse_roster_lines(const YamlValue& entrants) {
  std::vector<RosterLine> lines;
  for (const YamlValue& entry : entrants.entries()) {
    lines.push_back(parse_roster_line(entry));
  }
  return lines;
}

Roster read_roster(const ContestFolder& folder, const Settings& settings) {
  return Roster(settings.entrants, read_learnt(folder));
}

void add_to_roster(const ContestFolder& folder, const std::vector<RosterLine>& lines) {
  std::set<std::string> claimed;
  for (const RosterLine& line : lines) {
    for (const std::string& alias : line.also) {
      claimed.insert(folded(alias));
    }
  }
  std::map<std::string, RosterLine> all;
  for (RosterLine& line : read_learnt(folder)) {
    std::erase_if(line.also,
                  [&](const std::string& alias) { return claimed.contains(folded(alias)); });
    all[line.id] = line;
  }
  for (const RosterLine& line : lines) {
    RosterLine& kept = all[line.id];
    kept.name = line.name.empty() ? kept.name : line.name;
    kept.also.insert(kept.also.end(), line.also.begin(), line.also.end());
  }
  std::string text =
      "# Written by leaf, from class lists. \"entrants:\" in contest.yaml wins over it.\n";
  for (const auto& [id, line] : all) {
    text += fmt::format("{}: {{name: {}, also: {}}}\n", Json(id).dump(), Json(line.name).dump(),
                        Json(line.also).dump());
  }
  write_if_changed(folder.roster(), text);
}

}  // namespace leaf
