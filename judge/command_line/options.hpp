// How a command declares its arguments. This keeps CLI11, which is slow to compile, out of the
// commands, and gives every option the same decimal parsing and the same form of error.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "judge/base/language.hpp"
#include "judge/system/text.hpp"

namespace leaf {

struct Option {
  enum class Kind { flag, value, repeated, values, rest };

  Kind kind = Kind::value;
  /// "-o,--output" for an option, "INPUT" for a positional argument.
  std::string names;
  std::string value_name;
  std::string help;
  bool is_required = false;
  /// Stores one value; false if it is not of the form that `expected` describes.
  std::function<bool(const std::string&)> store;
  std::string expected;
  /// For shell completion.
  std::vector<std::string> choices = {};
};

/// Each target must outlive the parsing. A target's value beforehand is its default.
class Options {
 public:
  void argument(const std::string& name, std::string& target, const std::string& help);
  void optional_argument(const std::string& name, std::string& target, const std::string& help);
  Option& arguments(const std::string& name, std::vector<std::string>& target,
                    const std::string& help);

  /// All that follows "--", as it is.
  void rest(const std::string& name, std::vector<std::string>& target, const std::string& help);

  void flag(const std::string& names, bool& target, const std::string& help);
  Option& text(const std::string& names, const std::string& value_name, std::string& target,
               const std::string& help);
  Option& choice(const std::string& names, const std::string& value_name, std::string& target,
                 const std::vector<std::string>& words, const std::string& help);

  /// `target` is a Number or an optional one.
  template <typename Number, typename Target>
  void number(const std::string& names, const std::string& value_name, Target& target, Number least,
              Number most, const std::string& help) {
    const auto store = [&target, least, most](const std::string& text) {
      const std::optional<Number> value = parse_number<Number>(text);
      target = value.value_or(least);
      return value && *value >= least && *value <= most;
    };
    add({Option::Kind::value, names, value_name, help, false, store,
         std::string(std::is_integral_v<Number> ? "a whole number" : "a number") + " from " +
             spell(least) + " to " + spell(most)});
  }

  void size(const std::string& names, std::uint64_t& target, const std::string& help);

  /// --language; `fallback` is what the help calls its default.
  void language(std::optional<Language>& target, const std::string& fallback);
  /// --threads, which defaults to every processor.
  void threads(int& target);

  Option& add(Option option);
  [[nodiscard]] const std::vector<Option>& all() const { return options_; }

 private:
  static std::string spell(double number);
  static std::string spell(std::integral auto number) { return std::to_string(number); }

  std::vector<Option> options_;
};

}  // namespace leaf
