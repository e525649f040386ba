// One A4 page, made with libharu. Its fonts are embedded, so every reader sets it alike.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// Whether all of it is in Windows-1252. Any other character is set as "?".
bool fits_pdf(std::string_view text);

/// Lengths are in points, and y rises from the foot of the page.
class PdfPage {
 public:
  static constexpr float margin = 60;
  static constexpr float width = 595 - 2 * margin;

  struct Font {
    float size;
    bool is_bold = false;
  };
  struct Point {
    float x;
    float y;
  };
  using Colour = std::array<float, 3>;

  PdfPage();

  /// Sets text below the last, breaking it at spaces.
  void paragraph(std::string_view text, Font font, float space_before, float indent = 0);
  /// `anchor` is the share of the text that lies left of `at`.
  void label(std::string_view text, Font font, Point at, float anchor = 0);
  void line(Point from, Point to);
  void polygon(const std::vector<Point>& corners, Colour colour);
  void disc(Point centre, float radius, Colour colour);

  std::string finish();

  /// Where the next paragraph starts.
  float top = 842 - margin + 16;

 private:
  void choose(Font font);

  struct Haru;
  std::shared_ptr<Haru> haru_;
};

}  // namespace leaf
