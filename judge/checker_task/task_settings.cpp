#include "judge/checker_task/task_settings.hpp"

#include <fmt/format.h>

#include "judge/formats/yaml_value.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

std::vector<std::string> read_command(const YamlValue& value) {
  if (value.is_map() || (value.is_text() && contains(value.text(), " "))) {
    value.refuse("a list of words such as [python3, check.py]");
  }
  std::vector<std::string> words;
  for (const YamlValue& word : value.is_text() ? std::vector{value} : value.items()) {
    words.push_back(word.text());
  }
  if (words.empty() || words.front().empty()) {
    value.refuse("a list of words such as [python3, check.py]");
  }
  return words;
}

std::string read_statement_path(const YamlValue& value) {
  const std::string path = lower_case(value.text());
  if (!is_one_of(path.substr(path.rfind('.') + 1), "md markdown pdf") || path.starts_with('/') ||
      contains('/' + path, "/../")) {
    value.refuse("a .md or .pdf file within task/");
  }
  return value.text();
}

std::array<std::string, 2> read_statements(const YamlValue& value) {
  if (!value.is_map()) {
    return {read_statement_path(value), read_statement_path(value)};
  }
  value.allow_keys({"en", "fr"});
  const YamlValue french = value.find("fr") ? value.require("fr") : value.require("en");
  return {read_statement_path(value.find("en").value_or(french)), read_statement_path(french)};
}

Pattern read_pattern(const YamlValue& value) {
  Pattern pattern(value.text());
  if (!pattern.fault().empty()) {
    value.refuse(fmt::format("a regular expression ({})", pattern.fault()));
  }
  if (pattern.is_in("")) {
    value.refuse("a regular expression that does not match everything");
  }
  return pattern;
}

void read_run_limits(const YamlValue& task, TaskSettings& settings) {
  if (const auto value = task.find("time_limit")) {
    settings.time_limit = parse_number<double>(value->text()).value_or(0);
    if (!(settings.time_limit > 0 && settings.time_limit <= 3600)) {
      value->refuse("a number of seconds, up to 3600");
    }
  }
  if (const auto value = task.find("memory_limit")) {
    settings.memory_limit = parse_size(value->text()).value_or(0);
    if (settings.memory_limit < std::uint64_t{16} << 20) {
      value->refuse("a size such as 2 GiB, from 16 MiB");
    }
  }
}

}  // namespace

TaskSettings read_task_settings(const YamlValue& task) {
  task.allow_keys({"checker", "protocol", "goal", "statement", "score", "value", "reject", "unit",
                   "time_limit", "memory_limit", "on_failure", "tidy", "empty_is_valid"});
  const auto is_second = [&](const char* key, const char* first, const char* second) {
    const std::optional<YamlValue> value = task.find(key);
    return value && value->choice({first, second}) == 1;
  };
  TaskSettings settings;
  const YamlValue checker = task.require("checker");
  settings.place = fmt::format("{}:{}", checker.file(), checker.line());
  settings.checker = read_command(checker);
  settings.protocol = static_cast<Protocol>(task.require("protocol").choice(protocol_names()));
  settings.goal = static_cast<Goal>(task.require("goal").choice(goal_names()));
  if (const auto value = task.find("statement")) {
    settings.statements = read_statements(*value);
  }
  if (const auto value = task.find("score")) {
    settings.score = read_score_rule(*value);
    if (settings.score.kind == ScoreRule::Kind::value && settings.goal == Goal::min) {
      value->fail(
          R"(expected "goal: max" with "score: value", which gives a larger objective more points, found "goal: min")");
    }
  }
  if (const auto value = task.find("value")) {
    if ((settings.value = read_pattern(*value))->groups() > 1) {
      value->refuse("one pair of brackets, around the number, and (?:...) for any other,");
    }
  }
  if (const auto value = task.find("reject")) {
    settings.reject = read_pattern(*value);
  }
  if (const auto value = task.find("unit")) {
    settings.unit = printable(value->text());
  }
  read_run_limits(task, settings);
  settings.rejects_on_failure = is_second("on_failure", "unjudged", "reject");
  settings.tidies = !is_second("tidy", "true", "false");
  settings.is_empty_valid = is_second("empty_is_valid", "false", "true");
  return settings;
}

}  // namespace leaf
