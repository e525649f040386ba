#include "judge/submissions/entrant.hpp"

#include "judge/rules/explanation.hpp"

namespace leaf {
namespace {

Phrase phrase_of(Notice::Kind kind) {
  switch (kind) {
    case Notice::Kind::unknown_name:
      return {"not judged: expected a name such as leaf.1.out",
              "non évalué : le nom doit être de la forme leaf.1.out"};
    case Notice::Kind::unknown_test:
      return {"not judged: the contest has no such test",
              "non évalué : le concours n'a pas ce test"};
    case Notice::Kind::not_a_file:
      return {"not judged: it is a link or a special file",
              "non évalué : c'est un lien ou un fichier spécial"};
    case Notice::Kind::not_an_input:
      return {"not judged: it is named as an input, and is not one; moves belong in leaf.K.out",
              "non évalué : il porte le nom d'une entrée sans en être une ; les déplacements vont "
              "dans leaf.K.out"};
    case Notice::Kind::outdone:
      return {"not counted: a different file for the same test is at least as good",
              "non compté : un autre fichier pour le même test est au moins aussi bon"};
    case Notice::Kind::more:
      return {"not used, like other files after it: {count} in all",
              "non utilisé, comme d'autres fichiers après lui : {count} en tout"};
    default:
      return {"not judged: the archive holds no file",
              "non évalué : l'archive ne contient aucun fichier"};
  }
}

}  // namespace

std::string describe(const Notice& notice, Language language) {
  if (notice.kind != Notice::Kind::bad_archive) {
    return fill_in(phrase_of(notice.kind).in(language),
                   {{"count", std::to_string(notice.finding.count)}});
  }
  Judgement judgement;
  judgement.finding = notice.finding;
  return explain(judgement, language).message;
}

}  // namespace leaf
