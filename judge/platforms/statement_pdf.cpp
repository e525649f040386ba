#include "judge/platforms/statement_pdf.hpp"

#include <hpdf.h>

#include <memory>
#include <sstream>
#include <stdexcept>

#include "judge/formats/translations.hpp"
#include "judge/rules/unicode.hpp"
#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBHARU, HPDF_AddPage);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Free);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetError);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetFont);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetStreamSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_New);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_BeginText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_EndText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_GetHeight);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_GetWidth);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_MeasureText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetFontAndSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_TextOut);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_ReadFromStream);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_SaveToStream);

constexpr float page_margin = 64;

std::string latin1(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const Decoded next = decode_first(text);
    bytes += next.character <= 0xFF ? static_cast<char>(next.character) : '?';
    text.remove_prefix(next.length);
  }
  return bytes;
}

class Typesetter {
 public:
  Typesetter()
      : document_(HPDF_New(nullptr, nullptr), HPDF_Free), page_(HPDF_AddPage(document_.get())) {
    HPDF_Page_SetSize(page_, HPDF_PAGE_SIZE_A4, HPDF_PAGE_PORTRAIT);
    top = HPDF_Page_GetHeight(page_) - page_margin + 20;
  }

  // Sets a paragraph below the last, breaking it at spaces.
  void paragraph(std::string_view text, const char* font, float size, float space_before,
                 float indent = 0) {
    HPDF_Page_SetFontAndSize(page_, HPDF_GetFont(document_.get(), font, "WinAnsiEncoding"), size);
    const float width = HPDF_Page_GetWidth(page_) - 2 * page_margin - indent;
    top -= space_before;
    for (std::string rest = latin1(text); !rest.empty();) {
      const HPDF_UINT fitting =
          HPDF_Page_MeasureText(page_, rest.c_str(), width, HPDF_TRUE, nullptr);
      const std::size_t length = fitting == 0 ? rest.size() : fitting;
      top -= size * 1.35F;
      HPDF_Page_BeginText(page_);
      HPDF_Page_TextOut(page_, page_margin + indent, top, rest.substr(0, length).c_str());
      HPDF_Page_EndText(page_);
      rest.erase(0, length);
    }
  }

  std::string finish() {
    if (HPDF_GetError(document_.get()) != HPDF_OK ||
        HPDF_SaveToStream(document_.get()) != HPDF_OK) {
      throw std::runtime_error("the statement could not be set as a PDF");
    }
    HPDF_UINT32 size = HPDF_GetStreamSize(document_.get());
    std::string bytes(size, '\0');
    HPDF_ReadFromStream(document_.get(), reinterpret_cast<HPDF_BYTE*>(bytes.data()), &size);
    return bytes;
  }

  float top = 0;

 private:
  std::unique_ptr<std::remove_pointer_t<HPDF_Doc>, void (*)(HPDF_Doc)> document_;
  HPDF_Page page_;
};

}  // namespace

std::string statement_pdf(const Statement& statement) {
  const auto say = [&](Text key) { return translated(key, statement.language); };
  Typesetter page;
  page.paragraph(statement.title, "Helvetica-Bold", 22, 0);
  for (const auto& [heading, paragraphs] : statement.sections) {
    page.paragraph(heading, "Helvetica-Bold", 13, 10);
    for (const std::string& paragraph : paragraphs) {
      page.paragraph(paragraph, "Helvetica", 10.5F, 4);
    }
  }
  page.paragraph(say(Text::example_heading), "Helvetica-Bold", 13, 10);
  const float columns_top = page.top;
  float indent = 0;
  for (const auto& [key, sample] :
       {std::pair(Text::input_heading, sample_input), {Text::output_heading, sample_output}}) {
    page.top = columns_top;
    page.paragraph(say(key), "Helvetica-Bold", 10.5F, 4, indent);
    std::istringstream lines{std::string(sample)};
    for (std::string line; std::getline(lines, line);) {
      page.paragraph(line, "Courier", 10.5F, 0, indent);
    }
    indent += 160;
  }
  page.paragraph(say(Text::credit), "Helvetica-Oblique", 8.5F, 20);
  return page.finish();
}

}  // namespace leaf
