#include "judge/formats/yaml_text.hpp"

#include <vector>

#include "judge/base/judge_error.hpp"
#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/files.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// As wide as "- ", so that the keys of a list item line up one tab deeper than its dash.
constexpr std::size_t tab_width = 2;

bool is_blank(char32_t character) {
  return look_of(character) == Look::space || look_of(character) == Look::nothing;
}

std::vector<std::u32string> split_lines(std::string_view text, const std::string& name) {
  std::vector<std::u32string> lines(1);
  while (!text.empty()) {
    const Decoded next = decode_first(text);
    if (!next.is_utf8 && look_of(next.character) != Look::space) {
      throw JudgeError(located(name, lines.size(),
                               "expected UTF-8, found the byte " + printable(text.substr(0, 1)) +
                                   "; save the file as UTF-8"));
    }
    text.remove_prefix(text.starts_with("\r\n") ? 2 : next.length);
    if (next.character == control_z && text.find_first_not_of("\x1A\r\n\t ") == std::string::npos) {
      break;
    }
    if (look_of(next.character) == Look::control) {
      std::string spelling;
      append_utf8(spelling, next.character);
      throw JudgeError(located(name, lines.size(), "expected text, found " + quote(spelling)));
    }
    if (look_of(next.character) == Look::line_break) {
      lines.emplace_back();
    } else if (next.character != 0xFEFF && next.character != 0x200B) {
      lines.back() += next.character;
    }
  }
  return lines;
}

// A space of any kind is YAML's own where it indents, follows YAML's punctuation, or opens a
// comment. Elsewhere it belongs to a value, as the no-break space does in a French title.
std::string tidy_line(std::u32string_view line) {
  while (!line.empty() && is_blank(line.back())) {
    line.remove_suffix(1);
  }
  std::string text;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool is_syntax = text.empty() || line.substr(i + 1).starts_with(U'#') ||
                           std::string_view(" :,-[{").find(text.back()) != std::string::npos;
    if (!is_syntax || look_of(line[i]) != Look::space) {
      append_utf8(text, line[i]);
    } else {
      text.append(line[i] == '\t' ? tab_width - text.size() % tab_width : 1, ' ');
    }
  }
  return text;
}

}  // namespace

std::string tidy_yaml_text(std::string_view bytes, const std::string& name) {
  MemorySource source(bytes);
  TextDecoder decoder(source, bytes.size());
  if (decoder.kind() != FileKind::text) {
    throw JudgeError(located(name, 1, "expected plain text, found a document or an archive"));
  }
  std::string text;
  std::uint64_t number = 0;
  bool has_content = false;
  for (const auto& line : split_lines(read_all(decoder, name, largest_small_file), name)) {
    const std::string tidy = tidy_line(line);
    ++number;
    // The YAML reader would pass over a second document in silence.
    if (has_content && (tidy == "---" || tidy == "..." || tidy.starts_with("--- "))) {
      throw JudgeError(located(name, number, "expected one YAML document, found " + quote(tidy)));
    }
    const std::size_t first = tidy.find_first_not_of(' ');
    has_content = has_content || (first != std::string::npos && tidy[first] != '#' &&
                                  !tidy.starts_with('%') && !tidy.starts_with("---"));
    text += tidy + '\n';
  }
  return text;
}

}  // namespace leaf
