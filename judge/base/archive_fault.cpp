#include "archive_fault.hpp"

#include "size_text.hpp"

namespace leaf {
namespace {

constexpr Phrase plain_zip = {
    "Make an ordinary zip archive (Deflate), in one part, and hand that in.",
    "Faites une archive zip ordinaire (Deflate), en un seul morceau, et rendez-la."};

Wording wording_of(ArchiveFault::Kind kind) {
  using Kind = ArchiveFault::Kind;
  switch (kind) {
    case Kind::encrypted:
      return {
          {"expected an archive that can be opened, found an encrypted one",
           "cette archive est protégée par un mot de passe"},
          {"Make the archive again, with no password.", "Refaites l'archive, sans mot de passe."}};
    case Kind::unsupported:
      return {{"expected an archive that leaf can unpack, found one that uses {text}",
               "cette archive est compressée en {text}, que leaf ne sait pas ouvrir"},
              plain_zip};
    case Kind::memory:
      return {{"expected an archive that unpacks in {limit} of memory, found one that needs more",
               "il faut plus de {limit} de mémoire pour ouvrir cette archive"},
              plain_zip};
    case Kind::oversized:
      return {
          {"expected an archive within the limits, found one with more than {limit}",
           "une fois décompressée, cette archive dépasse {limit}"},
          {"Put only the answers in the archive.", "Ne mettez que les réponses dans l'archive."}};
    case Kind::crowded:
      return {
          {"expected an archive of at most {count} entries, found more",
           "cette archive contient plus de {count} fichiers"},
          {"Put only the answers in the archive.", "Ne mettez que les réponses dans l'archive."}};
    case Kind::nested:
      return {
          {"expected archives nested at most {count} deep, found more",
           "il y a plus de {count} archives les unes dans les autres"},
          {"Put the answers in a single archive.", "Mettez les réponses dans une seule archive."}};
    case Kind::damaged:
      break;
  }
  return {{"expected a zip, tar, 7z or RAR archive, found one that is damaged or of another kind",
           "cette archive est abîmée, ou n'est ni un zip, ni un tar, ni un 7z, ni un RAR"},
          {"Make a new zip archive, and check that all of it is sent.",
           "Refaites une archive zip, et vérifiez qu'elle est envoyée en entier."}};
}

}  // namespace

Explanation explain(const ArchiveFault& fault, Language language) {
  const Blanks blanks = {{"text", in_quotes(fault.method, language)},
                         {"count", std::to_string(fault.limit)},
                         {"limit", describe_size(fault.limit, language)}};
  const auto say = [&](Phrase phrase) {
    return fill_in(typeset(phrase.in(language), language), blanks);
  };
  const Wording words = wording_of(fault.kind);
  return {say(words.message), {say(words.hint)}};
}

}  // namespace leaf
