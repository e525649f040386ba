#include "judge/blower/platforms/statement_pdf.hpp"

#include <utility>

#include "judge/blower/platforms/pdf_page.hpp"
#include "judge/formats/translations.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr PdfPage::Font body_font{10.5F};
constexpr PdfPage::Font heading_font{13, true};
constexpr PdfPage::Font small_font{8.5F};

void set_score_table(PdfPage& page, const Statement& statement) {
  constexpr float column_width = 39;
  constexpr float left = PdfPage::margin;
  page.top -= 4;
  page.line({left, page.top - 19}, {left + PdfPage::width, page.top - 19});
  for (const std::vector<std::string>& row : statement.score_table) {
    page.top -= 15;
    page.label(row.front(), {body_font.size, true}, {left, page.top});
    for (std::size_t column = 1; column < row.size(); ++column) {
      const auto from_end = static_cast<float>(row.size() - 1 - column);
      page.label(row[column], body_font,
                 {left + PdfPage::width - from_end * column_width, page.top}, 1);
    }
  }
}

void draw_frame(PdfPage& page, const Statement::Frame& frame, float left) {
  constexpr float cell = 20;
  constexpr float side = cell * sample_side;
  const float foot = page.top - side;
  const auto centre = [&](Cell at) {
    return PdfPage::Point{left + cell * (static_cast<float>(at.x) - 0.5F),
                          foot + cell * (static_cast<float>(at.y) - 0.5F)};
  };
  for (int index = 0; index <= sample_side; ++index) {
    const float offset = cell * static_cast<float>(index);
    page.line({left + offset, foot}, {left + offset, foot + side});
    page.line({left, foot + offset}, {left + side, foot + offset});
    if (index > 0) {
      page.label(std::to_string(index), small_font, {left + offset - cell / 2, foot - 10}, 0.5F);
      page.label(std::to_string(index), small_font, {left - 4, foot + offset - cell / 2 - 3}, 1);
    }
  }
  for (const Cell pile : frame.piles) {
    page.disc(centre(pile), 0.28F * cell, {0.1F, 0.61F, 0.5F});
  }
  for (const Move move : frame.moves) {
    const auto dx = static_cast<float>(move.to.x - move.from.x);
    const auto dy = static_cast<float>(move.to.y - move.from.y);
    std::vector<PdfPage::Point> arrow = {{0, -0.7F}, {9, -0.7F}, {9, -3},  {14, 0},
                                         {9, 3},     {9, 0.7F},  {0, 0.7F}};
    for (PdfPage::Point& corner : arrow) {
      corner = {centre(move.from).x + corner.x * dx - corner.y * dy,
                centre(move.from).y + corner.x * dy + corner.y * dx};
    }
    page.polygon(arrow, {0.85F, 0.48F, 0});
  }
  page.label(frame.caption, small_font, {left + side / 2, foot - 23}, 0.5F);
}

}  // namespace

std::string statement_pdf(const Statement& statement) {
  const auto say = [&](Text key) { return translated(key, statement.language); };
  PdfPage page;
  page.paragraph(statement.title, {22, true}, 0);
  page.paragraph(statement.round[0], {body_font.size, true}, 2);
  page.paragraph(statement.round[1], small_font, 1);
  page.top -= 6;
  for (const auto& [heading, paragraphs] : statement.sections) {
    page.paragraph(heading, heading_font, 8);
    for (const std::string& paragraph : paragraphs) {
      page.paragraph(paragraph, body_font, 3);
    }
  }
  set_score_table(page, statement);
  page.paragraph(say(Text::example_heading), heading_font, 8);
  const float columns_top = page.top;
  float indent = 0;
  for (const auto& [key, sample] :
       {std::pair(Text::input_heading, sample_input), {Text::output_heading, sample_output}}) {
    page.top = columns_top;
    page.paragraph(say(key), {body_font.size, true}, 3, indent);
    for (const std::string_view line : split(sample, "\n")) {
      page.top -= 13;
      float left = PdfPage::margin + indent;
      for (const std::string_view number : split(line, " ")) {
        page.label(number, body_font, {std::exchange(left, left + 14), page.top});
      }
    }
    indent += 121;
  }
  page.top -= 12;
  float left = PdfPage::margin + 10;
  for (const Statement::Frame& frame : statement.frames) {
    draw_frame(page, frame, left);
    left += 121;
  }
  page.top -= 128;
  page.paragraph(say(Text::credit), small_font, 4);
  return page.finish();
}

}  // namespace leaf
