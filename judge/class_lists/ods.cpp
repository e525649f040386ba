#include "judge/class_lists/ods.hpp"

#include <set>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::uint64_t repeat_count(std::string_view attribute) {
  const std::uint32_t count = parse_number<std::uint32_t>(attribute).value_or(0);
  return attribute.empty() || count > 0 ? std::max(count, 1U) : throw BadXml();
}

class OdsReader {
 public:
  explicit OdsReader(SheetBuilder& builder) : builder_(builder) {}

  void start(const XmlElement& element) {
    if (skipped_depth_ > 0) {
      ++skipped_depth_;
    } else if (is_in_cell_) {
      start_in_cell(element);
    } else if (element.name == "style") {
      style_ = element["name"];
    } else if (element.name == "table-properties" && element["display"] == "false") {
      builder_.count_memory(2 * sizeof(std::string) + style_.size());
      hidden_styles_.insert(style_);
    } else if (element.name == "table") {
      line_ = 1;
      const bool is_wanted =
          element.parent == "spreadsheet" &&
          builder_.start_sheet(element["name"], hidden_styles_.contains(element["style-name"]));
      skipped_depth_ = is_wanted ? 0 : 1;
    } else if (element.name == "table-row") {
      column_ = 0;
      rows_ = repeat_count(element["number-rows-repeated"]);
      builder_.start_row(line_, is_one_of(element["visibility"], "collapse filter"));
    } else if (element.name == "covered-table-cell") {
      // It lies under a merged cell, so it takes up its column and shows nothing.
      column_ += repeat_count(element["number-columns-repeated"]);
      skipped_depth_ = 1;
    } else if (element.name == "table-cell") {
      start_cell(element);
    }
  }

  void add_text(std::string_view element, std::string_view text) {
    if (is_in_cell_ && skipped_depth_ == 0 && element != "table-cell") {
      append(text);
    }
  }

  void end(std::string_view element) {
    if (skipped_depth_ > 0) {
      --skipped_depth_;
    } else if (element == "table-cell") {
      end_cell();
    } else if (element == "table-row") {
      builder_.repeat_row(rows_);
      line_ += rows_;
    }
  }

 private:
  void start_cell(const XmlElement& element) {
    is_in_cell_ = true;
    text_.clear();
    columns_ = repeat_count(element["number-columns-repeated"]);
    is_number_ = element["value-type"] == "float";
    value_ = element[is_number_ ? "value" : "string-value"];
    has_formula_ = !element["formula"].empty();
    has_paragraph_ = false;
  }

  void start_in_cell(const XmlElement& element) {
    if (element.name == "p" || element.name == "h") {
      append(has_paragraph_ ? "\n" : "");
      has_paragraph_ = true;
    } else if (element.name == "s") {
      append(std::string(std::min<std::size_t>(repeat_count(element["c"]), longest_cell), ' '));
    } else if (element.name == "tab" || element.name == "line-break") {
      append("\n");
    } else if (element.parent == "table-cell" ||
               is_one_of(element.name, "annotation ruby-text table-row table-cell")) {
      // Comments and drawings are not the cell's text.
      skipped_depth_ = 1;
    }
  }

  void append(std::string_view text) { text_ += text_.size() <= longest_cell ? text : ""; }

  void end_cell() {
    is_in_cell_ = false;
    // An ID keeps the zeros that it is shown with, but is never 1,001, 1001.00 or 1E+03. The last
    // two bytes are those of no-break spaces.
    const bool is_dressed = is_number_ && text_.find_first_of(".,+\xA0\xAF") != std::string::npos;
    if (text_.empty() || is_dressed) {
      text_ = has_formula_ && !has_paragraph_ && value_.empty() ? uncalculated_formula : value_;
    }
    // A blank cell may be repeated without end; any other meets the limit on columns.
    std::size_t copy = 0;
    while (copy < columns_ && builder_.put(column_ + copy, text_)) {
      ++copy;
    }
    column_ += columns_;
  }

  SheetBuilder& builder_;
  std::string style_;
  std::set<std::string, std::less<>> hidden_styles_;
  std::size_t skipped_depth_ = 0;
  std::uint64_t line_ = 1;
  std::uint64_t rows_ = 1;
  std::size_t column_ = 0;
  std::size_t columns_ = 1;
  std::string text_;
  std::string value_;
  bool is_in_cell_ = false;
  bool is_number_ = false;
  bool has_formula_ = false;
  bool has_paragraph_ = false;
};

}  // namespace

void read_ods(const WorkbookParts& parts, SheetBuilder& builder) {
  OdsReader reader(builder);
  parts("content.xml",
        {[&](const XmlElement& element) { reader.start(element); },
         [&](std::string_view element, std::string_view text) { reader.add_text(element, text); },
         [&](std::string_view element) { reader.end(element); }});
}

}  // namespace leaf
