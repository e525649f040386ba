#include "judge/blower/platforms/pdf_page.hpp"

#include <hpdf.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <stdexcept>

#include "judge/assets/assets.hpp"
#include "judge/base/unicode.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBHARU, HPDF_AddPage);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Free);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetError);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetFont);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_GetStreamSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_LoadTTFontFromFile);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_New);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_BeginText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_Circle);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_EndText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_Fill);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_LineTo);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_MeasureText);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_MoveTo);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetFontAndSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetGrayStroke);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetLineWidth);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetRGBFill);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_SetSize);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_Stroke);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_TextOut);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_Page_TextWidth);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_ReadFromStream);
LEAF_IMPORT(LEAF_LIBHARU, HPDF_SaveToStream);

std::string windows_1252(std::string_view text) {
  // The bytes from 0x80, where it differs from Latin-1. Five are not used.
  constexpr std::u32string_view specials = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string bytes;
  while (!text.empty()) {
    const Decoded next = decode_first(text);
    const char32_t character = next.character == U'\u202F' ? U'\u00A0' : next.character;
    const std::size_t special = specials.find(character);
    if (character <= 0xFF) {
      bytes += static_cast<char>(character);
    } else {
      bytes += special == std::u32string_view::npos ? '?' : static_cast<char>(0x80 + special);
    }
    text.remove_prefix(next.length);
  }
  return bytes;
}

// libharu takes a font only from a file, which it keeps open.
HPDF_Font load_font(HPDF_Doc document, const std::string& name) {
  const Path folder = boost::filesystem::temp_directory_path();
  const Path path = new_draft_path(folder);
  replace_quickly(path, assets().at(name), folder);
  const char* loaded = HPDF_LoadTTFontFromFile(document, path.c_str(), HPDF_TRUE);
  boost::filesystem::remove(path);
  return HPDF_GetFont(document, loaded == nullptr ? "" : loaded, "WinAnsiEncoding");
}

}  // namespace

bool fits_pdf(std::string_view text) {
  return std::ranges::count(windows_1252(text), '?') == std::ranges::count(text, '?');
}

struct PdfPage::Haru {
  std::unique_ptr<std::remove_pointer_t<HPDF_Doc>, void (*)(HPDF_Doc)> document{
      HPDF_New(nullptr, nullptr), HPDF_Free};
  HPDF_Page page = HPDF_AddPage(document.get());
  HPDF_Font regular = load_font(document.get(), "Regular.ttf");
  HPDF_Font bold = load_font(document.get(), "Bold.ttf");
};

PdfPage::PdfPage() : haru_(std::make_shared<Haru>()) {
  HPDF_Page_SetSize(haru_->page, HPDF_PAGE_SIZE_A4, HPDF_PAGE_PORTRAIT);
  HPDF_Page_SetGrayStroke(haru_->page, 0.65F);
  HPDF_Page_SetLineWidth(haru_->page, 0.4F);
}

void PdfPage::choose(Font font) {
  HPDF_Page_SetFontAndSize(haru_->page, font.is_bold ? haru_->bold : haru_->regular, font.size);
  HPDF_Page_SetRGBFill(haru_->page, 0, 0, 0);
}

void PdfPage::paragraph(std::string_view text, Font font, float space_before, float indent) {
  choose(font);
  top -= text.empty() ? 0 : space_before;
  for (std::string rest = windows_1252(text); !rest.empty();) {
    const HPDF_UINT fitting =
        HPDF_Page_MeasureText(haru_->page, rest.c_str(), width - indent, HPDF_TRUE, nullptr);
    const std::size_t length = fitting == 0 ? rest.size() : fitting;
    top -= font.size * 1.32F;
    HPDF_Page_BeginText(haru_->page);
    HPDF_Page_TextOut(haru_->page, margin + indent, top, rest.substr(0, length).c_str());
    HPDF_Page_EndText(haru_->page);
    rest.erase(0, length);
  }
}

void PdfPage::label(std::string_view text, Font font, Point at, float anchor) {
  choose(font);
  const std::string bytes = windows_1252(text);
  const float left = at.x - anchor * HPDF_Page_TextWidth(haru_->page, bytes.c_str());
  HPDF_Page_BeginText(haru_->page);
  HPDF_Page_TextOut(haru_->page, left, at.y, bytes.c_str());
  HPDF_Page_EndText(haru_->page);
}

void PdfPage::line(Point from, Point to) {
  HPDF_Page_MoveTo(haru_->page, from.x, from.y);
  HPDF_Page_LineTo(haru_->page, to.x, to.y);
  HPDF_Page_Stroke(haru_->page);
}

void PdfPage::polygon(const std::vector<Point>& corners, Colour colour) {
  HPDF_Page_SetRGBFill(haru_->page, colour[0], colour[1], colour[2]);
  HPDF_Page_MoveTo(haru_->page, corners.back().x, corners.back().y);
  for (const auto [x, y] : corners) {
    HPDF_Page_LineTo(haru_->page, x, y);
  }
  HPDF_Page_Fill(haru_->page);
}

void PdfPage::disc(Point centre, float radius, Colour colour) {
  HPDF_Page_SetRGBFill(haru_->page, colour[0], colour[1], colour[2]);
  HPDF_Page_Circle(haru_->page, centre.x, centre.y, radius);
  HPDF_Page_Fill(haru_->page);
}

std::string PdfPage::finish() {
  HPDF_Doc document = haru_->document.get();
  if (HPDF_GetError(document) != HPDF_OK || HPDF_SaveToStream(document) != HPDF_OK) {
    throw std::runtime_error("the statement could not be set as a PDF");
  }
  HPDF_UINT32 size = HPDF_GetStreamSize(document);
  std::string bytes(size, '\0');
  HPDF_ReadFromStream(document, reinterpret_cast<HPDF_BYTE*>(bytes.data()), &size);
  return bytes;
}

}  // namespace leaf
