// A setter's regular expression. RE2 takes linear time, whatever an entrant gets a checker to
// print.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace re2 {
class RE2;
}

namespace leaf {

class Pattern {
 public:
  /// ^ and $ hold at each line.
  explicit Pattern(const std::string& text);

  /// Why it is no pattern; empty if it is one.
  [[nodiscard]] std::string fault() const;
  [[nodiscard]] int groups() const;
  [[nodiscard]] const std::string& text() const { return text_; }

  /// What its group takes at each match, or with no group each whole match.
  [[nodiscard]] std::vector<std::string_view> all_in(std::string_view text) const;
  [[nodiscard]] bool is_in(std::string_view text) const;

 private:
  std::string text_;
  std::shared_ptr<const re2::RE2> compiled_;
};

}  // namespace leaf
