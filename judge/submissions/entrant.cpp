#include "judge/submissions/entrant.hpp"

#include "judge/formats/translations.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::string describe(const Task& task, const Notice& notice, Language language) {
  switch (notice.kind) {
    case Notice::Kind::unknown_name:
      return task.words(language).unknown_name;
    case Notice::Kind::not_an_input:
      return task.words(language).not_an_input;
    case Notice::Kind::not_an_answer:
      return task.words(language).not_an_answer;
    case Notice::Kind::copy_of_input:
      return translated(Text::notice_copy_of_input, language,
                        {{"example", printable(task.output_name(notice.test))}});
    case Notice::Kind::unknown_test:
      return translated(Text::notice_unknown_test, language);
    case Notice::Kind::not_a_file:
      return translated(Text::notice_not_a_file, language);
    case Notice::Kind::outdone:
      return translated(Text::notice_outdone, language);
    case Notice::Kind::more:
      return translated(Text::notice_more, language, {{"count", std::to_string(notice.count)}});
    case Notice::Kind::bad_archive:
      return explain(notice.fault, language).message;
    case Notice::Kind::empty_archive:
      break;
  }
  return translated(Text::notice_empty_archive, language);
}

}  // namespace leaf
