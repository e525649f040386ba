#include "judge/identity/comparable_id.hpp"

#include <idn2.h>

#include <memory>

#include "judge/system/folding.hpp"
#include "judge/system/late_library.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBIDN, idn2_free);
LEAF_IMPORT(LEAF_LIBIDN, idn2_to_unicode_8z8z);

}  // namespace

std::string comparable_id(const std::string& id) {
  std::string text = folded(id);
  const std::size_t at = text.rfind('@');
  char* domain = nullptr;
  if (text.find("xn--", at) == std::string::npos ||
      idn2_to_unicode_8z8z(text.c_str() + at + 1, &domain, 0) != IDN2_OK) {
    return text;
  }
  const std::unique_ptr<char, void (*)(void*)> owner(domain, idn2_free);
  return text.substr(0, at + 1) + folded(domain);
}

}  // namespace leaf
