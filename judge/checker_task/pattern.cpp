#include "judge/checker_task/pattern.hpp"

#include <re2/re2.h>

#include <algorithm>
#include <array>

namespace leaf {

Pattern::Pattern(const std::string& text)
    : text_(text), compiled_(std::make_shared<const RE2>("(?m)" + text, RE2::Quiet)) {}

std::string Pattern::fault() const {
  return compiled_->error().substr(0, compiled_->error().find(':'));
}

int Pattern::groups() const { return compiled_->NumberOfCapturingGroups(); }

std::vector<std::string_view> Pattern::all_in(std::string_view text) const {
  std::vector<std::string_view> all;
  std::array<re2::StringPiece, 2> found;
  const int group = std::min(groups(), 1);
  for (std::size_t start = 0;
       start < text.size() && compiled_->Match({text.data(), text.size()}, start, text.size(),
                                               RE2::UNANCHORED, found.data(), group + 1);) {
    if (!found.at(group).empty()) {
      all.emplace_back(found.at(group).data(), found.at(group).size());
    }
    start = std::max<std::size_t>(start + 1, found[0].data() + found[0].size() - text.data());
  }
  return all;
}

bool Pattern::is_in(std::string_view text) const {
  return RE2::PartialMatch({text.data(), text.size()}, *compiled_);
}

}  // namespace leaf
