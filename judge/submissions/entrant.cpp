#include "judge/submissions/entrant.hpp"

#include "judge/formats/translations.hpp"

namespace leaf {
namespace {

Text text_of(Notice::Kind kind) {
  switch (kind) {
    case Notice::Kind::unknown_name:
      return Text::notice_unknown_name;
    case Notice::Kind::unknown_test:
      return Text::notice_unknown_test;
    case Notice::Kind::not_a_file:
      return Text::notice_not_a_file;
    case Notice::Kind::not_an_input:
      return Text::notice_not_an_input;
    case Notice::Kind::not_an_answer:
      return Text::notice_not_moves;
    case Notice::Kind::outdone:
      return Text::notice_outdone;
    case Notice::Kind::more:
      return Text::notice_more;
    default:
      return Text::notice_empty_archive;
  }
}

}  // namespace

std::string describe(const Notice& notice, Language language) {
  return notice.kind == Notice::Kind::bad_archive
             ? explain(notice.fault, language).message
             : translated(text_of(notice.kind), language,
                          {{"count", std::to_string(notice.count)}});
}

}  // namespace leaf
