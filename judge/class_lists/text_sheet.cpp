#include "judge/class_lists/text_sheet.hpp"

#include <algorithm>
#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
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
                                const std::string& file, std::vector<std::string>& warnings) {
  std::string_view rest = bytes;
  std::string text = take_as_utf8(rest, "WINDOWS-1252");
  if (!rest.empty()) {
    throw JudgeError(located(file, line_at(text, text.size()),
                             "expected UTF-8 or Windows-1252, found the byte " +
                                 printable(rest.substr(0, 1)) + "; save the file as UTF-8"));
  }
  const std::size_t start = text.rfind('\n', first_odd) + 1;
  warnings.push_back(located(file, line_at(text, start),
                             "is not UTF-8, so it is read as Windows-1252: \"" +
                                 text.substr(start, text.find_first_of("\r\n", start) - start) +
                                 "\". If that is wrong, save the file as UTF-8"));
  return text;
}

std::string decoded_sheet(std::string_view bytes, const std::string& file,
                          std::vector<std::string>& warnings) {
  MemorySource source(bytes);
  TextDecoder decoder(source, bytes.size());
  if (decoder.kind() != FileKind::text) {
    throw JudgeError(located(file, 1,
                             "expected a class list, found a document or an archive; save the list "
                             "as .xlsx, .ods or CSV"));
  }
  std::string decoded = read_all(decoder, file, 2 * largest_small_file);
  const std::size_t offset = utf8_length(decoded);
  if (offset == decoded.size()) {
    return decoded;
  }
  for (std::size_t at = 0; at < decoded.size(); ++at) {
    const Decoded next = decode_first(std::string_view(decoded).substr(at));
    if (next.is_utf8 && next.length > 1) {
      return decoded;
    }
  }
  return assume_windows_1252(decoded, offset, file, warnings);
}

// In UTF-8, with LF. A legacy no-break space is forgiven among UTF-8, but no other mixture.
std::string checked_text(std::string_view rest, const std::string& file) {
  // DOS ends a file with Ctrl-Z.
  rest = rest.substr(0, rest.find('\x1A', rest.find_last_not_of("\x1A\r\n\t ") + 1));
  std::string text;
  while (!rest.empty()) {
    const Decoded next = decode_first(rest);
    const Look look = look_of(next.character);
    if (look == Look::control || (!next.is_utf8 && look != Look::space)) {
      throw JudgeError(located(file, line_at(text, text.size()),
                               "expected UTF-8 text, found the byte " +
                                   printable(rest.substr(0, 1)) + "; save the file as UTF-8"));
    }
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : next.length);
    if (next.character != 0xFEFF && next.character != 0x200B) {
      append_utf8(text, look == Look::line_break ? U'\n' : next.character);
    }
  }
  return text;
}

struct TextCell {
  /// Where its row starts.
  std::uint64_t line = 1;
  std::size_t column = 0;
  std::string text;
  bool lacks_closing_quote = false;
};

class CellScanner {
 public:
  CellScanner(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  /// False after the last.
  bool read(TextCell& cell) {
    if (rest_.empty()) {
      return false;
    }
    rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
    cell.column = column_;
    if (column_ == 0) {
      cell.line = line_;
      is_comment_ = rest_.starts_with("# ");
    }
    read_text(cell);
    column_ = rest_.starts_with(separator_) ? column_ + 1 : 0;
    line_ += column_ == 0 ? 1 : 0;
    rest_.remove_prefix(rest_.empty() ? 0 : 1);
    return true;
  }

 private:
  void read_text(TextCell& cell) {
    cell.text.clear();
    bool is_closed = true;
    while (!is_comment_ && rest_.starts_with('"')) {
      const std::string_view quoted = rest_.substr(1, rest_.find('"', 1) - 1);
      is_closed = quoted.size() + 1 < rest_.size();
      line_ += std::ranges::count(quoted, '\n');
      rest_.remove_prefix(std::min(rest_.size(), quoted.size() + 2));
      cell.text.append(quoted).append(rest_.starts_with('"') ? "\"" : "");
    }
    const std::array ends = {separator_, '\n'};
    const std::string_view plain = rest_.substr(0, rest_.find_first_of({ends.data(), ends.size()}));
    rest_.remove_prefix(plain.size());
    // A quote that was left open swallows the rows down to the next one, which opens some text.
    cell.lacks_closing_quote = !is_closed || (contains(cell.text, "\n") && !trimmed(plain).empty());
    cell.text += plain;
  }

  std::string_view rest_;
  char separator_;
  std::uint64_t line_ = 1;
  std::size_t column_ = 0;
  bool is_comment_ = false;
};

// The one that splits the most lines. A comma also stands within names, so it wins no tie.
char separator_of(std::string_view text) {
  constexpr std::size_t sample_size = std::size_t{1} << 18;
  constexpr std::array separators = {'\t', ';', ','};
  text = text.substr(0, sample_size);
  return std::ranges::max(separators, {}, [&](char separator) {
    auto score = std::ranges::count_if(
        split(text, "\n"), [&](std::string_view line) { return line.ends_with(separator); });
    CellScanner scanner(text, separator);
    std::uint64_t counted = 0;
    for (TextCell cell; scanner.read(cell);) {
      if (cell.column > 0 && cell.line != counted && !trimmed(cell.text).empty()) {
        counted = cell.line;
        ++score;
      }
    }
    return 2 * score + (contains(text, {&separator, 1}) ? 1 : 0);
  });
}

}  // namespace

Sheet read_text_sheet(std::string_view bytes, const std::string& file,
                      std::vector<std::string>& warnings) {
  const std::string whole = checked_text(decoded_sheet(bytes, file, warnings), file);
  const std::string_view text = whole;
  // Excel's own way to name the separator.
  const bool is_stated = text.starts_with("sep=") && text.find('\n') == 5;
  CellScanner scanner(is_stated ? text.substr(5) : text, is_stated ? text[4] : separator_of(text));
  SheetBuilder builder(file, "");
  builder.start_sheet("", false);
  for (TextCell cell; scanner.read(cell);) {
    if (cell.lacks_closing_quote) {
      throw JudgeError(located(
          file, cell.line,
          "expected a closing quote, found none for " + quote(cell.text) + "; add it to the line"));
    }
    if (cell.column == 0) {
      builder.start_row(cell.line, false);
    }
    builder.put(cell.column, cell.text);
  }
  return std::move(builder.take().front());
}

}  // namespace leaf
