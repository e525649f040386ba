#pragma once

#include <clocale>

namespace leaf {

/// While one exists, this thread's C locale is UTF-8. libarchive spells names in the locale's
/// encoding, and loses those that it cannot; results must not depend on the user's settings.
class Utf8Locale {
 public:
  Utf8Locale() {
    static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    previous_ = uselocale(utf8);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(previous_); }

 private:
  locale_t previous_;
};

}  // namespace leaf
