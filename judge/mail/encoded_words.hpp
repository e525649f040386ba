// Mends for GMime's handling of RFC 2047's encoded words, such as "=?utf-8?b?w6k=?=".
#pragma once

#include <string>
#include <string_view>

#include "judge/mail/gmime.hpp"

namespace leaf {

/// GMime joins neighbouring base64 words before it decodes them, and loses all that follows the
/// first padding. This spells such words in the object's headers in another way.
void respell_padded_words(GMimeObject* object);

/// A word may have 75 characters, and its line 76. GMime limits a word's characters and not its
/// bytes. So if it has encoded the header `name`, this writes that again as `text` and then
/// `after`.
void shorten_words(GMimeObject* object, const char* name, std::string_view text,
                   const std::string& after);

}  // namespace leaf
