#include "judge/contest/roster_file.hpp"

#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/size_text.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

RosterLine parse_roster_line(const YamlValue& entry, const TimeZone& zone) {
  RosterLine line{entry.key(), "", {}, entry.file(), entry.line()};
  if (!entry.is_map()) {
    line.name = entry.text();
    return line;
  }
  entry.allow_keys({"name", "also", "closes", "ranked", "listed"});
  if (const auto listed = entry.find("listed")) {
    line.listed = listed->time(zone);
  }
  if (const auto closes = entry.find("closes")) {
    line.closes = closes->time(zone);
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

}  // namespace

std::vector<RosterLine> parse_roster_lines(const YamlValue& entrants, const TimeZone& zone) {
  std::vector<RosterLine> lines;
  for (const YamlValue& entry : entrants.entries()) {
    lines.push_back(parse_roster_line(entry, zone));
  }
  return lines;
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

Decisions decisions_of(const Settings& settings) {
  Decisions decisions;
  for (const Ruling& ruling : settings.rulings) {
    if (ruling.key == whose_key) {
      decisions[ruling.entrant] = ruling.value.value();
    }
  }
  return decisions;
}

Roster read_roster(const ContestFolder& folder, const Settings& settings) {
  Roster roster(settings.entrants, read_learnt(folder), decisions_of(settings));
  overrule(roster, settings);
  return roster;
}

std::string learnt_text(const ContestFolder& folder, const std::vector<RosterLine>& lines) {
  std::string text =
      "# Written by leaf, from class lists. \"entrants:\" in contest.yaml wins over it.\n";
  const Time now = current_time();
  for (const RosterLine& line : lines) {
    text += fmt::format("{}: {{name: {}, also: {}, listed: {}}}\n", Json(line.id).dump(),
                        Json(line.name).dump(), Json(line.also).dump(),
                        iso_time(line.listed.value_or(now)));
  }
  check_readable(folder.roster(), text);
  return text;
}

void write_decisions(const ContestFolder& folder, const Decisions& before, const Decisions& after) {
  Rulings added;
  for (const auto& [id, entrant] : before) {
    if (!after.contains(id)) {
      added.push_back({id, whose_key, std::nullopt});
    }
  }
  for (const auto& [id, entrant] : after) {
    if (const auto earlier = before.find(id);
        earlier == before.end() || earlier->second != entrant) {
      added.push_back({id, whose_key, entrant});
    }
  }
  add_rulings(folder, added);
}

void check_readable(const Path& path, const std::string& text) {
  if (text.size() > largest_small_file) {
    throw JudgeError(located(path.string(), 0,
                             fmt::format("expected at most {}, found that it would grow beyond "
                                         "that; nothing was changed",
                                         describe_size(largest_small_file))));
  }
  const YamlValue root = YamlValue::parse(text, path.string() + ", which was not written");
  static_cast<void>(root.is_map() ? root.entries() : root.items());
}

}  // namespace leaf
