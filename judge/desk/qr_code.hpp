#pragma once

#include <string>

namespace leaf {

struct QrCode {
  /// In modules, without the margin.
  int side = 0;
  /// The dark modules as an SVG path, to be stroked one unit wide.
  std::string path;
};

QrCode qr_code(const std::string& text);

}  // namespace leaf
