#include "judge/desk/qr_code.hpp"

#include <fmt/format.h>
#include <qrencode.h>

#include <memory>

#include "judge/base/judge_error.hpp"
#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBQRENCODE, QRcode_encodeString8bit);
LEAF_IMPORT(LEAF_LIBQRENCODE, QRcode_free);

}  // namespace

QrCode qr_code(const std::string& text) {
  const std::unique_ptr<QRcode, void (*)(QRcode*)> encoded(
      QRcode_encodeString8bit(text.c_str(), 0, QR_ECLEVEL_M), QRcode_free);
  if (!encoded) {
    throw JudgeError("expected a link that fits a QR code, found a longer one");
  }
  QrCode code{encoded->width, ""};
  for (int y = 0; y < code.side; ++y) {
    for (int x = 0, start = 0; x <= code.side; ++x) {
      if (x == code.side || (encoded->data[y * code.side + x] & 1) == 0) {
        code.path += x > start ? fmt::format("M{} {}.5h{}", start, y, x - start) : "";
        start = x + 1;
      }
    }
  }
  return code;
}

}  // namespace leaf
