// What the text of an e-mail may hold in place of an attachment.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

struct BodyText {
  bool has_moves = false;
  bool has_uuencode = false;
  bool has_link = false;
  /// What follows "From:" in a message that it forwards.
  std::string forwarded_from;
};

BodyText read_body_text(std::string_view text, bool is_html, std::string_view subject);

}  // namespace leaf
