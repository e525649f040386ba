#include "judge/contest/settings.hpp"

#include <fmt/format.h>

#include "judge/contest/roster_file.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

Points read_points(const YamlValue& value, int decimals) {
  const std::optional<Points> points = Points::parse(value.text());
  if (!points || !points->fits(decimals)) {
    value.refuse(fmt::format("a number from 0 to {} with at most {} decimals",
                             Points::largest_whole, decimals));
  }
  return *points;
}

std::uint64_t read_size(const YamlValue& value) {
  const std::optional<std::uint64_t> size = parse_size(value.text());
  if (!size) {
    value.refuse(size_form);
  }
  return *size;
}

void read_schedule(const YamlValue& root, Settings& settings) {
  if (const auto value = root.find("timezone")) {
    const std::optional<TimeZone> zone = TimeZone::named(value->text());
    if (!zone) {
      value->refuse(zone_form);
    }
    settings.zone = *zone;
  }
  if (const auto value = root.find("keep")) {
    settings.keep = static_cast<Keep>(value->choice({"best", "last", "last-attempt"}));
  }
  if (const auto value = root.find("leaderboard")) {
    settings.hides_leaderboard = value->choice({"live", "hidden"}) == 1;
  }
  if (const auto value = root.find("best")) {
    settings.hides_best = value->choice({"shown", "secret"}) == 1;
  }
  if (const auto value = root.find("hints")) {
    settings.hints = static_cast<Hints>(value->choice({"always", "never", "after-close"}));
  }
  if (const auto value = root.find("notice"); value && !value->is_empty()) {
    settings.notice = value->text();
  }
  if (const auto value = root.find("freezes")) {
    settings.freezes = value->time(settings.zone);
  }
  if (const auto value = root.find("opens")) {
    settings.opens = value->time(settings.zone);
  }
  if (const auto value = root.find("closes")) {
    settings.closes = value->time(settings.zone);
    if (settings.closes < settings.opens) {
      value->refuse("a time after the opening");
    }
  }
}

void note_what_can_be_ruled(const YamlValue& root, Settings& settings) {
  for (const std::string& key : ruling_keys(false)) {
    if (const auto value = root.find(key); value && !value->is_empty()) {
      settings.written[key] =
          takes_a_time(key) ? iso_time(value->time(settings.zone)) : printable_lines(value->text());
    }
  }
}

void read_limits(const YamlValue& map, std::vector<std::string> keys, Settings& settings) {
  keys.insert(keys.end(), {"max_file_size", "max_unpacked_size"});
  map.allow_keys(keys);
  if (const auto value = map.find("max_file_size")) {
    settings.max_file_size = read_size(*value);
  }
  if (const auto value = map.find("max_unpacked_size")) {
    settings.max_unpacked_size = read_size(*value);
  }
}

int test_called(const YamlValue& name, const Task& task) {
  const std::optional<TestName> named = task.test_named_by(name.text() + ".out", {});
  if (!named || task.name(named->test) != name.text()) {
    name.refuse("the name of an input, without its extension,");
  }
  return named->test;
}

std::map<int, TestSettings> read_tests(const YamlValue& list, const Task& task, int decimals) {
  std::map<int, TestSettings> tests;
  for (const YamlValue& item : list.items()) {
    item.allow_keys({"id", "name", "points", "generator"});
    const std::optional<YamlValue> name = item.find("name");
    if (name && item.find("id")) {
      name->fail(R"(expected "id" or "name" for a test, found both)");
    }
    const YamlValue id = name ? *name : item.require("id");
    const auto [entry, is_new] = tests.try_emplace(
        name ? test_called(*name, task) : static_cast<int>(id.integer(0, largest_test_id)));
    TestSettings& test = entry->second;
    if (!is_new) {
      id.fail(fmt::format("expected each test once, found test {}, which is already on line {}",
                          entry->first, test.line));
    }
    test.line = id.line();
    test.is_given_by_name = name.has_value();
    if (const auto value = item.find("points")) {
      test.points = read_points(*value, decimals);
    }
    if (const auto value = item.find("generator")) {
      test.recipe_line = value->line();
    }
  }
  return tests;
}

}  // namespace

Settings parse_settings(std::string_view bytes, const std::string& name, const Task& task) {
  const YamlValue root = YamlValue::parse(bytes, name);
  // A newer format may have other keys, so it is the first thing to tell.
  if (const auto format = root.find("format");
      format && parse_number<int>(format->text()) != contest_format) {
    format->refuse(fmt::format("{}, the only format that this leaf reads,", contest_format));
  }
  root.allow_keys({"format", "title", "language", "compare_to", "keep", "opens", "closes",
                   "freezes", "leaderboard", "decimals", "points", "limits", "tests", "entrants",
                   "notice", "task", "timezone", "best", "hints"});
  static_cast<void>(root.require("format"));

  Settings settings;
  settings.title = root.require("title").text();
  read_schedule(root, settings);
  if (const auto value = root.find("language")) {
    settings.language = static_cast<Language>(value->choice({"en", "fr"}));
  }
  note_what_can_be_ruled(root, settings);
  if (const auto value = root.find("compare_to")) {
    settings.compare_to = static_cast<CompareTo>(value->choice({"best", "entrants", "reference"}));
  }
  if (const auto value = root.find("decimals")) {
    settings.decimals = static_cast<int>(value->integer(0, most_decimals));
  }
  if (const auto value = root.find("points")) {
    settings.points = read_points(*value, settings.decimals);
  }
  if (const auto value = root.find("limits")) {
    read_limits(*value, task.limit_keys(), settings);
  }
  if (const auto value = root.find("tests")) {
    settings.tests = read_tests(*value, task, settings.decimals);
  }
  settings.of_task = task.read_settings(root, settings);
  if (const auto value = root.find("entrants")) {
    settings.entrants = parse_roster_lines(*value, settings.zone);
    for (const RosterLine& line : settings.entrants) {
      if (line.closes && line.closes < settings.opens) {
        value->require(line.id).require("closes").refuse("a time after the opening");
      }
      if (!line.name.empty()) {
        settings.display_names[line.id] = line.name;
      }
    }
  }
  return settings;
}

}  // namespace leaf
