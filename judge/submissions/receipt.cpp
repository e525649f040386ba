#include "judge/submissions/receipt.hpp"

#include <array>

#include "judge/base/unicode.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::string shortened_name(std::string_view name) {
  std::string_view rest = name;
  for (int kept = 0; kept < 60 && !rest.empty(); ++kept) {
    rest.remove_prefix(decode_first(rest).length);
  }
  return std::string(name.substr(0, name.size() - rest.size())) + (rest.empty() ? "" : "…");
}

std::string receipt_text(const Receipt& receipt) {
  std::vector<std::string> lines = {receipt.digest,  shortened_name(receipt.sender_name),
                                    receipt.account, receipt.origin,
                                    receipt.arrival, receipt.doubt};
  lines.insert(lines.end(), receipt.likely.begin(), receipt.likely.end());
  while (lines.size() > 2 && lines.back().empty()) {
    lines.pop_back();
  }
  std::string text;
  for (const std::string& line : lines) {
    text += printable(line) + '\n';
  }
  return text;
}

Receipt read_receipt(const Path& attempt) {
  const Path path = attempt / std::string(receipt_name);
  if (entry_type(path) != EntryType::file) {
    return {};
  }
  std::array<char, 4096> buffer{};
  std::string_view text(buffer.data(),
                        FileSource(path.string()).read(buffer.data(), buffer.size()));
  const auto next_line = [&] {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(contains(text, "\n") ? text.find('\n') + 1 : text.size());
    return std::string(line);
  };
  Receipt receipt{next_line(), next_line(), next_line(), next_line(), next_line(), next_line()};
  while (contains(text, "\n")) {
    receipt.likely.push_back(next_line());
  }
  return receipt;
}

}  // namespace leaf
