#include "judge/mail/body_text.hpp"

#include <algorithm>

#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// One such line may be a question about a move.
constexpr int least_pasted_moves = 2;

std::string text_of_html(std::string_view html) {
  std::string text;
  while (!html.empty()) {
    std::size_t length = 1;
    if (html.front() == '<') {
      length = std::min(html.find('>'), html.size() - 1) + 1;
      const std::string tag = lower_case(
          html.substr(1, std::min(html.substr(0, length).find_first_of(" />", 2), length) - 1));
      text += is_one_of(tag, "br p /p div /div tr") ? "\n" : "";
    } else if (html.starts_with("&lt;") || html.starts_with("&gt;") || html.starts_with("&nbsp;")) {
      length = html.find(';') + 1;
      text += html[1] == 'l' ? '<' : (html[1] == 'g' ? '>' : ' ');
    } else {
      text += html.front();
    }
    html.remove_prefix(length);
  }
  return text;
}

}  // namespace

BodyText read_body_text(std::string_view text, bool is_html, std::string_view subject) {
  BodyText body;
  body.has_link = contains(text, "https://") || (!is_html && contains(text, "http://"));
  const std::string plain = is_html ? text_of_html(text) : std::string(text);
  // A reply quotes a "From:" too.
  const std::string prefix =
      contains(subject, ":") ? squashed(subject.substr(0, subject.find(':'))) : "";
  bool is_forward =
      prefix.ends_with("fwd") || prefix.ends_with("fw") || is_one_of(prefix, "tr wg rv");
  int moves = 0;
  for (const std::string_view line : split(plain, "\r\n")) {
    const std::vector<std::string_view> words = split(line, " \t");
    moves = words.size() == 4 && std::ranges::all_of(words, is_digits) ? moves + 1 : 0;
    body.has_moves = body.has_moves || moves >= least_pasted_moves;
    body.has_uuencode = body.has_uuencode || (words.size() >= 3 && words[0].starts_with("begin") &&
                                              words[1].size() >= 3 && is_digits(words[1]));
    constexpr std::size_t longest_label = 60;
    const std::string label = squashed(line.substr(0, std::min(line.find(':'), longest_label)));
    if (is_forward && body.forwarded_from.empty() && contains(line, ":") &&
        is_one_of(label, "from de von expediteur")) {
      body.forwarded_from = line.substr(line.find(':') + 1);
    }
    is_forward = is_forward ||
                 (prefix != "re" &&
                  (contains(label, "forwardedmessage") || contains(label, "messagetransfere") ||
                   contains(label, "messagereexpedie") ||
                   is_one_of(label, "originalmessage messagedorigine")));
  }
  return body;
}

}  // namespace leaf
