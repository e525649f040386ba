#include "verdict_name.hpp"

#include "unicode.hpp"

namespace leaf {

std::string in_quotes(std::string_view text, Language language) {
  const std::string plain = quote(text);
  return fill_in(typeset("\"{text}\"", language), {{"text", plain.substr(1, plain.size() - 2)}});
}

}  // namespace leaf
