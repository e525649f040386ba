#include "judge/system/time.hpp"

#include <fmt/format.h>

namespace leaf {
namespace {

namespace chrono = std::chrono;

class TimeScanner {
 public:
  explicit TimeScanner(std::string_view text) : rest_(text) {}

  bool skip(std::string_view word) {
    const bool is_there = rest_.starts_with(word);
    rest_.remove_prefix(is_there ? word.size() : 0);
    return is_there;
  }

  [[nodiscard]] bool has_digit() const {
    return !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9';
  }

  // Reads that many digits, and then `separator` if it is there.
  int number(int digits, int most, std::string_view separator = "") {
    int value = 0;
    for (; digits > 0 && has_digit(); --digits, rest_.remove_prefix(1)) {
      value = value * 10 + (rest_[0] - '0');
    }
    has_failed_ = has_failed_ || digits > 0 || value > most;
    skip(separator);
    return value;
  }

  [[nodiscard]] bool is_whole() const { return !has_failed_ && rest_.empty(); }

 private:
  std::string_view rest_;
  bool has_failed_ = false;
};

std::string spell(Time time, char between, std::string_view zone) {
  const auto day = chrono::floor<chrono::days>(time);
  const chrono::year_month_day date(day);
  const chrono::hh_mm_ss clock(time - day);
  return fmt::format("{:04}-{:02}-{:02}{}{:02}:{:02}:{:02}{}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     between, clock.hours().count(), clock.minutes().count(),
                     clock.seconds().count(), zone);
}

}  // namespace

Time current_time() { return chrono::floor<chrono::seconds>(chrono::system_clock::now()); }

std::optional<Time> parse_time(std::string_view text) {
  TimeScanner scanner(text);
  const chrono::year_month_day date{chrono::year(scanner.number(4, 9999, "-")),
                                    chrono::month(scanner.number(2, 12, "-")),
                                    chrono::day(scanner.number(2, 31))};
  if (!date.ok() || !(scanner.skip("T") || scanner.skip(" "))) {
    return std::nullopt;
  }
  Time time = chrono::sys_days(date) + chrono::hours(scanner.number(2, 23, ":"));
  time += chrono::minutes(scanner.number(2, 59, ":"));
  time += chrono::seconds(scanner.has_digit() ? scanner.number(2, 59) : 0);
  scanner.skip(" ");
  if (!scanner.skip("Z") && !scanner.skip("UTC")) {
    const bool is_east = scanner.skip("+");
    if (!is_east && !scanner.skip("-")) {
      return std::nullopt;
    }
    chrono::minutes offset = chrono::hours(scanner.number(2, 14, ":"));
    offset += chrono::minutes(scanner.has_digit() ? scanner.number(2, 59) : 0);
    time -= is_east ? offset : -offset;
  }
  return scanner.is_whole() ? std::optional(time) : std::nullopt;
}

std::string iso_time(Time time) { return spell(time, 'T', "Z"); }

std::string readable_time(Time time, Language language) {
  std::string text = readable_time(time);
  return language == Language::en ? text
                                  : text.substr(8, 2) + '/' + text.substr(5, 2) + '/' +
                                        text.substr(0, 4) + " à" + text.substr(10);
}

std::string readable_time(Time time) { return spell(time, ' ', " UTC"); }

}  // namespace leaf
