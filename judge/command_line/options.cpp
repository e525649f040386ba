#include "judge/command_line/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "judge/base/size_text.hpp"
#include "judge/system/parallel.hpp"

namespace leaf {

void Options::argument(const std::string& name, std::string& target, const std::string& help) {
  text(name, "", target, help).is_required = true;
}

void Options::optional_argument(const std::string& name, std::string& target,
                                const std::string& help) {
  text(name, "", target, help);
}

Option& Options::arguments(const std::string& name, std::vector<std::string>& target,
                           const std::string& help) {
  const auto store = [&target](const std::string& value) {
    target.push_back(value);
    return !value.empty();
  };
  return add({Option::Kind::values, name, "", help, true, store, "some text"});
}

void Options::rest(const std::string& name, std::vector<std::string>& target,
                   const std::string& help) {
  arguments(name, target, help).kind = Option::Kind::rest;
}

void Options::flag(const std::string& names, bool& target, const std::string& help) {
  const auto store = [&target](const std::string& /*value*/) { return target = true; };
  add({Option::Kind::flag, names, "", help, false, store, ""});
}

Option& Options::text(const std::string& names, const std::string& value_name, std::string& target,
                      const std::string& help) {
  const auto store = [&target](const std::string& value) {
    target = value;
    return !value.empty();
  };
  return add({Option::Kind::value, names, value_name, help, false, store, "some text"});
}

Option& Options::choice(const std::string& names, const std::string& value_name,
                        std::string& target, const std::vector<std::string>& words,
                        const std::string& help) {
  const auto store = [&target, words](const std::string& value) {
    target = value;
    return std::ranges::find(words, value) != words.end();
  };
  const std::string choices = list_choices(words);
  const std::string fallback = target.empty() ? "" : fmt::format(" (default {})", target);
  return add({Option::Kind::value, names, value_name, help + ": " + choices + fallback, false,
              store, choices, words});
}

void Options::size(const std::string& names, std::uint64_t& target, const std::string& help) {
  const auto store = [&target](const std::string& value) {
    return (target = parse_size(value).value_or(0)) != 0;
  };
  add({Option::Kind::value, names, "SIZE",
       fmt::format("{} (default {})", help, describe_size(target)), false, store,
       std::string(size_form)});
}

void Options::language(std::optional<Language>& target, const std::string& fallback) {
  const auto store = [&target](const std::string& value) {
    target = value == "fr" ? Language::fr : Language::en;
    return value == code_of(*target);
  };
  add({Option::Kind::value,
       "--language",
       "LANGUAGE",
       "en or fr (default: " + fallback + ')',
       false,
       store,
       "en or fr",
       {"en", "fr"}});
}

void Options::threads(int& target) {
  target = available_threads();
  number("--threads", "N", target, 1, 1024, "Threads to use (default: one for each processor)");
}

Option& Options::add(Option option) { return options_.emplace_back(std::move(option)); }

std::string Options::spell(double number) { return fmt::format("{}", number); }

}  // namespace leaf
