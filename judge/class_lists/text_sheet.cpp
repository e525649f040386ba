#include "judge/class_lists/text_sheet.hpp"

#include <algorithm>
#include <array>

#include "judge/formats/yaml_text.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/rules/text_decoder.hpp"
#include "judge/rules/unicode.hpp"
#include "judge/system/code_pages.hpp"
#include "judge/system/files.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::uint64_t line_at(std::string_view text, std::size_t offset) {
  return std::ranges::count(text.substr(0, offset), '\n') + 1;
}

// No code page can be told from its bytes, so the coach is shown a line.
std::string assume_windows_1252(const std::string& bytes, std::size_t first_odd,
                                const std::string& name, std::vector<std::string>& warnings) {
  std::string_view rest = bytes;
  std::string text = take_as_utf8(rest, "WINDOWS-1252");
  if (!rest.empty()) {
    throw JudgeError(located(name, line_at(text, text.size()),
                             "expected UTF-8 or Windows-1252, found the byte " +
                                 printable(rest.substr(0, 1)) + "; save the file as UTF-8"));
  }
  const std::size_t start = text.rfind('\n', first_odd) + 1;
  warnings.push_back(located(name, line_at(text, start),
                             "is not UTF-8, so it is read as Windows-1252: \"" +
                                 text.substr(start, text.find_first_of("\r\n", start) - start) +
                                 "\". If that is wrong, save the file as UTF-8"));
  return text;
}

class SheetScanner {
 public:
  SheetScanner(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  std::vector<SheetRow> rows() {
    std::vector<SheetRow> rows;
    while (!rest_.empty()) {
      SheetRow row{line_, {}, trimmed(rest_.substr(0, rest_.find('\n'))).starts_with('#')};
      for (bool has_more = true; has_more;) {
        row.cells.emplace_back(trimmed(cell(!row.is_comment)));
        has_more = rest_.starts_with(separator_);
        rest_.remove_prefix(rest_.empty() ? 0 : 1);
      }
      ++line_;
      while (!row.cells.empty() && row.cells.back().empty()) {
        row.cells.pop_back();
      }
      if (!row.cells.empty()) {
        rows.push_back(std::move(row));
      }
    }
    return rows;
  }

  // The line of a quote that is never closed, or 0.
  std::uint64_t open_quote = 0;

 private:
  std::string cell(bool may_quote) {
    std::string text;
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    for (const std::uint64_t first_line = line_; may_quote && rest_.starts_with('"');) {
      const std::string_view quoted = rest_.substr(1, rest_.find('"', 1) - 1);
      open_quote = quoted.size() + 1 == rest_.size() ? first_line : open_quote;
      line_ += std::ranges::count(quoted, '\n');
      rest_.remove_prefix(std::min(rest_.size(), quoted.size() + 2));
      text.append(quoted).append(rest_.starts_with('"') ? "\"" : "");
    }
    const std::string_view plain =
        rest_.substr(0, rest_.find_first_of(std::string{separator_, '\n'}));
    rest_.remove_prefix(plain.size());
    std::ranges::replace(text, '\n', ' ');
    return text.append(plain);
  }

  std::string_view rest_;
  char separator_;
  std::uint64_t line_ = 1;
};

// The one that splits the most lines. A comma also stands within names, so it wins no tie.
char separator_of(std::string_view text) {
  constexpr std::array separators = {'\t', ';', ','};
  return std::ranges::max(separators, {}, [&](char separator) {
    return std::ranges::count_if(SheetScanner(text, separator).rows(),
                                 [](const SheetRow& row) { return row.cells.size() > 1; }) *
               2 +
           std::ranges::count_if(split(text, "\n"),
                                 [&](std::string_view line) { return line.ends_with(separator); }) *
               2 +
           (contains(text, {&separator, 1}) ? 1 : 0);
  });
}

}  // namespace

std::string sheet_text(std::string_view bytes, const std::string& name,
                       std::vector<std::string>& warnings) {
  MemorySource source(bytes);
  TextDecoder decoder(source, bytes.size());
  if (decoder.kind() != FileKind::text) {
    throw JudgeError(
        located(name, 1, "expected plain text, found a workbook or a document; save it as CSV"));
  }
  std::string decoded = read_all(decoder, name, 2 * largest_small_file);
  if (const std::size_t offset = utf8_length(decoded); offset < decoded.size()) {
    bool has_utf8 = false;
    for (std::size_t at = 0; at < decoded.size(); ++at) {
      const Decoded next = decode_first(std::string_view(decoded).substr(at));
      has_utf8 = has_utf8 || (next.is_utf8 && next.length > 1);
    }
    // tidy_yaml_text() forgives a legacy no-break space among UTF-8, and refuses any other mixture.
    decoded = has_utf8 ? decoded : assume_windows_1252(decoded, offset, name, warnings);
  }
  tidy_yaml_text(decoded, name);
  std::string text;
  for (std::string_view rest = decoded; !rest.empty() && rest.front() != control_z;) {
    const Decoded next = decode_first(rest);
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : next.length);
    if (next.character != 0xFEFF && next.character != 0x200B) {
      append_utf8(text, look_of(next.character) == Look::line_break ? U'\n' : next.character);
    }
  }
  return text;
}

std::vector<SheetRow> parse_sheet(std::string_view text, const std::string& name) {
  // Excel's own way to name the separator.
  const bool is_stated = text.starts_with("sep=") && text.find('\n') == 5;
  SheetScanner scanner(is_stated ? text.substr(5) : text, is_stated ? text[4] : separator_of(text));
  std::vector<SheetRow> rows = scanner.rows();
  if (scanner.open_quote != 0) {
    throw JudgeError(
        located(name, scanner.open_quote, "expected a closing quote, found the end of the file"));
  }
  return rows;
}

}  // namespace leaf
