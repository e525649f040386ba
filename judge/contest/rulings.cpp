#include "judge/contest/rulings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "judge/contest/roster_file.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

Ruling parse_ruling(const YamlValue& item) {
  Ruling ruling{"", "", std::nullopt, {}, item.line()};
  const std::vector<YamlValue> entries = item.entries();
  bool is_dated = false;
  for (const YamlValue& entry : entries) {
    if (entry.key() == "time") {
      ruling.time = entry.time();
      is_dated = true;
    } else if (entry.key() == "entrant") {
      ruling.entrant = entry.text();
    } else if (ruling.key.empty()) {
      ruling.key = entry.key();
      ruling.value = entry.is_empty() ? std::nullopt : std::optional(entry.text());
    } else {
      entry.fail("expected one ruling on a line, found a second");
    }
  }
  std::vector<std::string> keys = ruling_keys(!ruling.entrant.empty());
  if (!ruling.entrant.empty()) {
    keys.emplace_back(whose_key);
  }
  if (!is_dated || std::ranges::count(keys, ruling.key) == 0) {
    item.fail(fmt::format(R"(expected "time", and one of {}; found {})", list_choices(keys),
                          is_dated ? '"' + printable(ruling.key) + '"' : "no time"));
  }
  return ruling;
}

std::string ruling_line(const Ruling& ruling, Time time) {
  return fmt::format("- {{time: {}, {}{}: {}}}\n", iso_time(time),
                     ruling.entrant.empty() ? "" : "entrant: " + Json(ruling.entrant).dump() + ", ",
                     ruling.key, json_or_null(ruling.value).dump());
}

}  // namespace

std::vector<std::string> ruling_keys(bool is_for_entrant) {
  if (is_for_entrant) {
    return {"closes", "ranked"};
  }
  return {"timezone", "opens", "closes", "freezes", "leaderboard",
          "best",     "hints", "notice", "language"};
}

bool takes_a_time(const std::string& key) { return is_one_of(key, "opens closes freezes"); }

Rulings read_rulings(const ContestFolder& folder) {
  Rulings rulings;
  if (const Path path = folder.rulings(); entry_type(path) != EntryType::absent) {
    for (const YamlValue& item : YamlValue::parse(read_file(path), path.string()).items()) {
      rulings.push_back(parse_ruling(item));
    }
  }
  return rulings;
}

void mark_standing(Rulings& rulings) {
  std::map<std::pair<std::string_view, std::string_view>, std::vector<Ruling*>> not_undone;
  for (Ruling& ruling : rulings) {
    ruling.stands = false;
    std::vector<Ruling*>& earlier = not_undone[{ruling.entrant, ruling.key}];
    // An answer that is undone opens its question again.
    if (ruling.key == whose_key) {
      earlier.clear();
    }
    if (ruling.value) {
      earlier.push_back(&ruling);
    } else if (!earlier.empty()) {
      earlier.pop_back();
    }
  }
  for (const auto& [subject, earlier] : not_undone) {
    if (!earlier.empty()) {
      earlier.back()->stands = true;
    }
  }
}

void add_rulings(const ContestFolder& folder, const Rulings& added) {
  if (added.empty()) {
    return;
  }
  std::string text =
      "# Written by \"leaf rule\", \"leaf who\" and the desk. The last line on a subject stands,\n"
      "# and null undoes it. \"is\" says whose an ID is: itself for somebody new, \"\" for "
      "nobody.\n";
  for (const Ruling& ruling : read_rulings(folder)) {
    text += ruling_line(ruling, ruling.time);
  }
  const Time now = current_time();
  for (const Ruling& ruling : added) {
    text += ruling_line(ruling, now);
  }
  check_readable(folder.rulings(), text);
  write_atomically(folder.rulings(), text);
}

}  // namespace leaf
