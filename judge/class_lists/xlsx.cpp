#include "judge/class_lists/xlsx.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "judge/base/unicode.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// "_x000D_" is a character that XML cannot hold.
std::string without_escapes(std::string_view rest) {
  std::string text;
  while (!rest.empty()) {
    std::uint16_t code = 0;
    if (rest.size() >= 7 && rest.starts_with("_x") && rest[6] == '_' &&
        std::from_chars(&rest[2], &rest[6], code, 16).ptr == &rest[6]) {
      const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
      append_utf8(text, is_surrogate ? replacement_character : code);
      rest.remove_prefix(7);
    } else {
      text += rest.front();
      rest.remove_prefix(1);
    }
  }
  return text;
}

// A format such as 00000 or "S"000\-00, with '\0' for each digit. Empty for any other kind.
std::string digit_pattern(std::string_view format) {
  std::string pattern;
  bool is_quoted = false;
  for (std::size_t at = 0; at < format.size(); ++at) {
    if (format[at] == '"') {
      is_quoted = !is_quoted;
    } else if (is_quoted || format[at] == '-' || format[at] == ' ') {
      pattern += format[at];
    } else if (format[at] == '\\' && at + 1 < format.size()) {
      pattern += format[++at];
    } else if (format[at] == '0') {
      pattern += '\0';
    } else {
      return "";
    }
  }
  return pattern;
}

std::string shown_number(const std::string& stored, std::string pattern) {
  const std::optional<double> value = parse_number<double>(stored);
  // A spreadsheet keeps 15 digits.
  std::string digits = is_digits(stored) || !value ? stored : fmt::format("{:.15g}", *value);
  const std::size_t first = pattern.find('\0');
  if (!is_digits(digits) || first == std::string::npos) {
    return digits;
  }
  for (std::size_t at = pattern.size(); at-- > first;) {
    if (pattern[at] == '\0') {
      pattern[at] = digits.empty() ? '0' : digits.back();
      digits.resize(digits.empty() ? 0 : digits.size() - 1);
    }
  }
  return pattern.insert(first, digits);
}

// "C7" is in column 2.
std::size_t column_of_reference(std::string_view reference) {
  std::size_t number = 0;
  for (const char letter : reference.substr(0, 4)) {
    number = letter >= 'A' && letter <= 'Z' ? number * 26 + (letter - 'A' + 1) : number;
  }
  return number - 1;
}

class XlsxReader {
 public:
  XlsxReader(const WorkbookParts& parts, SheetBuilder& builder)
      : parts_(parts), builder_(builder) {}

  void read() {
    struct Listed {
      std::string name;
      std::string relation;
      bool is_hidden;
    };
    std::vector<Listed> sheets;
    parts_("xl/workbook.xml", {[&](const XmlElement& element) {
             if (element.name == "sheet") {
               sheets.push_back({kept(without_escapes(element["name"])), kept(element["id"]),
                                 is_one_of(element["state"], "hidden veryHidden")});
             }
           }});
    read_relations();
    read_shared_strings();
    read_styles();
    for (const Listed& sheet : sheets) {
      if (builder_.start_sheet(sheet.name, sheet.is_hidden)) {
        read_sheet(paths_[sheet.relation]);
      }
    }
  }

 private:
  std::string kept(std::string_view text) {
    builder_.count_memory(2 * sizeof(std::string) + text.size());
    return std::string(text);
  }

  // Sheets are found by their relation's ID, and the other parts by its type.
  void read_relations() {
    parts_("xl/_rels/workbook.xml.rels", {[&](const XmlElement& element) {
             const std::string target(element["Target"]);
             const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
             const std::string_view type = element["Type"];
             paths_[kept(element["Id"])] = kept(path);
             if (type.ends_with("/sharedStrings") || type.ends_with("/styles")) {
               paths_[std::string(type.substr(type.rfind('/')))] = path;
             }
           }});
  }

  // The runs of a rich text are joined, but for those that only say how to pronounce it.
  void start_text(const XmlElement& element) {
    takes_text_ = element.name == "v" || (element.name == "t" && element.parent != "rPh");
  }

  void add_text(std::string_view element, std::string_view text) {
    if (takes_text_ && (element == "v" || element == "t") && text_.size() <= longest_cell) {
      text_ += text;
    }
  }

  // A text that was cut must stay too long, so that it is refused.
  std::string take_text() {
    std::string text = std::exchange(text_, "");
    return text.size() > longest_cell ? text : without_escapes(text);
  }

  void read_shared_strings() {
    parts_(paths_["/sharedStrings"],
           {[&](const XmlElement& element) { start_text(element); },
            [&](std::string_view element, std::string_view text) { add_text(element, text); },
            [&](std::string_view element) {
              if (element == "si") {
                strings_.push_back(kept(take_text()));
              }
            }});
  }

  void read_styles() {
    std::map<std::string, std::string> formats;
    parts_(paths_["/styles"], {[&](const XmlElement& element) {
             if (element.name == "numFmt" && element.parent == "numFmts") {
               formats[kept(element["numFmtId"])] = kept(digit_pattern(element["formatCode"]));
             } else if (element.name == "xf" && element.parent == "cellXfs") {
               patterns_.push_back(kept(formats[kept(element["numFmtId"])]));
             }
           }});
  }

  void read_sheet(const std::string& path) {
    line_ = 0;
    const bool is_found = parts_(
        path, {[&](const XmlElement& element) { start_in_sheet(element); },
               [&](std::string_view element, std::string_view text) { add_text(element, text); },
               [&](std::string_view element) {
                 if (element == "c") {
                   builder_.put(next_column_++, take_cell());
                 }
               }});
    if (!is_found) {
      throw BadXml();
    }
  }

  // A row or a cell that does not say where it is follows the last one.
  void start_in_sheet(const XmlElement& element) {
    start_text(element);
    if (element.name == "row" && element.parent == "sheetData") {
      line_ = parse_number<std::uint64_t>(element["r"]).value_or(line_ + 1);
      next_column_ = 0;
      builder_.start_row(line_, element["hidden"] == "1" || element["hidden"] == "true");
    } else if (element.name == "c") {
      next_column_ = element["r"].empty() ? next_column_ : column_of_reference(element["r"]);
      type_ = element["t"];
      style_ = parse_number<std::size_t>(element["s"]).value_or(0);
      has_formula_ = false;
      text_.clear();
    } else if (element.name == "f") {
      has_formula_ = true;
    }
  }

  std::string take_cell() {
    std::string stored = take_text();
    if (stored.empty()) {
      return has_formula_ && type_ != "str" ? std::string(uncalculated_formula) : "";
    }
    if (type_ == "s") {
      const std::size_t index = parse_number<std::size_t>(stored).value_or(strings_.size());
      return index < strings_.size() ? strings_[index] : throw BadXml();
    }
    if (type_.empty() || type_ == "n") {
      return shown_number(stored, style_ < patterns_.size() ? patterns_[style_] : "");
    }
    if (type_ == "b") {
      return stored == "0" ? "FALSE" : "TRUE";
    }
    return stored;
  }

  const WorkbookParts& parts_;
  SheetBuilder& builder_;
  std::map<std::string, std::string> paths_;
  std::vector<std::string> strings_;
  // By style.
  std::vector<std::string> patterns_;
  std::uint64_t line_ = 0;
  std::size_t next_column_ = 0;
  std::string text_;
  std::string type_;
  std::size_t style_ = 0;
  bool takes_text_ = false;
  bool has_formula_ = false;
};

}  // namespace

void read_xlsx(const WorkbookParts& parts, SheetBuilder& builder) {
  XlsxReader(parts, builder).read();
}

}  // namespace leaf
