#include "wording.hpp"

namespace leaf {
namespace {

constexpr Phrase one_step = {"A move changes either x or y, by exactly 1.",
                             "Un déplacement change soit x, soit y, d'exactement 1."};
constexpr Phrase plain_text = {"Save the moves as plain text, and hand in that file.",
                               "Enregistrez les déplacements en texte brut, et rendez ce fichier."};
constexpr Phrase only_moves = {
    "Delete this line: the file holds moves and nothing else.",
    "Supprimez cette ligne : le fichier ne contient que des déplacements."};
constexpr Phrase plain_zip = {
    "Make an ordinary zip archive (Deflate), in one part, and hand that in.",
    "Faites une archive zip ordinaire (Deflate), en un seul morceau, et rendez-la."};

}  // namespace

Wording wording_of(Fault fault) {
  switch (fault) {
    case Fault::none:
      return {{"all piles gathered in {moves}", "tous les tas sont réunis en {moves}"}, {}};
    case Fault::outside_yard:
      return {
          {"expected coordinates from 1 to {yard_size}, found {text}",
           "attendu : des coordonnées de 1 à {yard_size} ; trouvé : {text}"},
          {"Both cells of a move must be in the yard. Coordinates start at 1, not 0.",
           "Les deux cases doivent être dans le jardin. Les coordonnées commencent à 1, pas à 0."}};
    case Fault::same_cell:
      return {
          {"expected a move to a neighbouring cell, found {text}, which stays on its cell",
           "attendu : un déplacement vers une case voisine ; trouvé : {text}, qui reste sur place"},
          one_step};
    case Fault::diagonal:
      return {{"expected a horizontal or vertical move, found {text}, which is diagonal",
               "attendu : un déplacement horizontal ou vertical ; trouvé : {text}, qui est en "
               "diagonale"},
              one_step};
    case Fault::too_far:
      return {
          {"expected a move to a neighbouring cell, found {text}, which goes further",
           "attendu : un déplacement vers une case voisine ; trouvé : {text}, qui va plus loin"},
          {"Write one line for each step of one cell.",
           "Écrivez une ligne pour chaque pas d'une case."}};
    case Fault::piles_left:
      return {{"expected one pile at the end, found {piles_left}: {piles}",
               "attendu : un seul tas à la fin ; trouvé : {piles_left} tas, en {piles}"},
              {"Add moves that bring these piles together, on any cell.",
               "Ajoutez des déplacements qui réunissent ces tas, sur n'importe quelle case."}};
    case Fault::no_moves:
      return {{"expected one pile at the end, found {piles_left}: the file holds no moves",
               "attendu : un seul tas à la fin ; trouvé : {piles_left} tas, et aucun déplacement"},
              {"Check that your program wrote its output, and closed the file.",
               "Vérifiez que votre programme a écrit sa sortie et fermé le fichier."}};
    case Fault::move_count:
      return {{"expected a move \"x y p q\", found {text}, which looks like a move count",
               "attendu : un déplacement \"x y p q\" ; trouvé : {text}, sans doute un nombre de "
               "déplacements"},
              only_moves};
    case Fault::title:
      return {{"expected a move \"x y p q\", found {text}, which looks like a title",
               "attendu : un déplacement \"x y p q\" ; trouvé : {text}, sans doute un titre"},
              only_moves};
    case Fault::input_as_output:
      return {{"expected moves, found a count and then pairs, which looks like the input file",
               "attendu : des déplacements ; trouvé : un nombre puis des paires, sans doute le "
               "fichier d'entrée"},
              {"Hand in the file of moves that your program wrote.",
               "Rendez le fichier de déplacements écrit par votre programme."}};
    case Fault::punctuation:
      return {{"expected numbers separated by spaces, found {stray} in {text}",
               "attendu : des nombres séparés par des espaces ; trouvé : {stray} dans {text}"},
              {"Write \"x y p q\" with no commas, semicolons, brackets or quotes.",
               "Écrivez \"x y p q\" sans virgules, points-virgules, parenthèses ni guillemets."}};
    case Fault::decimal_point:
      return {{"expected whole numbers, found a decimal point in {text}",
               "attendu : des entiers ; trouvé : un point décimal dans {text}"},
              {"Print integers: 3, not 3.0.", "Écrivez des entiers : 3, et non 3.0."}};
    case Fault::stray_character:
      return {
          {"expected four whole numbers \"x y p q\", found {stray} in {text}",
           "attendu : quatre entiers \"x y p q\" ; trouvé : {stray} dans {text}"},
          {"Remove everything but the moves, such as comments and debugging output.",
           "Ne gardez que les déplacements : ni commentaires, ni affichages de mise au point."}};
    case Fault::binary:
      return {{"expected plain text, found the control character {stray}",
               "attendu : du texte brut ; trouvé : le caractère de contrôle {stray}"},
              plain_text};
    case Fault::several_moves:
      return {{"expected one move on a line, found {numbers} in {text}",
               "attendu : un déplacement par ligne ; trouvé : {numbers} dans {text}"},
              {"Start a new line after each move.", "Passez à la ligne après chaque déplacement."}};
    case Fault::wrong_count:
      return {{"expected four whole numbers \"x y p q\", found {numbers} in {text}",
               "attendu : quatre entiers \"x y p q\" ; trouvé : {numbers} dans {text}"},
              {"Give the cell that the pile leaves, then the cell that it reaches.",
               "Donnez la case que le tas quitte, puis celle où il arrive."}};
    case Fault::truncated:
      return {
          {"expected four whole numbers \"x y p q\", found a truncated last line {text}",
           "attendu : quatre entiers \"x y p q\" ; trouvé : une dernière ligne tronquée, {text}"},
          {"Check that your program closed the file, and that all of it was sent.",
           "Vérifiez que votre programme a fermé le fichier, et qu'il a été envoyé en entier."}};
    case Fault::rtf:
      return {{"expected plain text, found an RTF document",
               "attendu : du texte brut ; trouvé : un document RTF"},
              plain_text};
    case Fault::pdf:
      return {{"expected plain text, found a PDF document",
               "attendu : du texte brut ; trouvé : un document PDF"},
              plain_text};
    case Fault::word:
      return {{"expected plain text, found a Word or other office document",
               "attendu : du texte brut ; trouvé : un document Word ou bureautique"},
              plain_text};
    case Fault::archive:
      return {{"expected plain text, found an archive or a compressed file",
               "attendu : du texte brut ; trouvé : une archive ou un fichier compressé"},
              {"Unpack it, and hand in the file of moves.",
               "Décompressez-le, et rendez le fichier de déplacements."}};
    case Fault::damaged_archive:
      return {
          {"expected a zip, tar, 7z or RAR archive, found one that is damaged or of another kind",
           "attendu : une archive zip, tar, 7z ou RAR ; trouvé : une archive abîmée ou d'un autre "
           "type"},
          {"Make a new zip archive, and check that all of it is sent.",
           "Refaites une archive zip, et vérifiez qu'elle est envoyée en entier."}};
    case Fault::encrypted_archive:
      return {
          {"expected an archive that can be opened, found an encrypted one",
           "attendu : une archive lisible ; trouvé : une archive chiffrée"},
          {"Make the archive again, with no password.", "Refaites l'archive, sans mot de passe."}};
    case Fault::unsupported_archive:
      return {{"expected an archive that leaf can unpack, found one that uses {text}",
               "attendu : une archive que leaf sait ouvrir ; trouvé : une archive en {text}"},
              plain_zip};
    case Fault::archive_memory:
      return {{"expected an archive that unpacks in {limit} of memory, found one that needs more",
               "attendu : une archive qui s'ouvre avec {limit} de mémoire ; trouvé : davantage"},
              plain_zip};
    case Fault::oversized_archive:
      return {{"expected an archive within the limits, found one with more than {limit}",
               "attendu : une archive dans les limites ; trouvé : plus de {limit}"},
              {"Put only the files of moves in the archive.",
               "Ne mettez que les fichiers de déplacements dans l'archive."}};
    case Fault::crowded_archive:
      return {{"expected an archive of at most {count} entries, found more",
               "attendu : une archive d'au plus {count} entrées ; trouvé : davantage"},
              {"Put only the files of moves in the archive.",
               "Ne mettez que les fichiers de déplacements dans l'archive."}};
    case Fault::nested_archive:
      return {{"expected archives nested at most {count} deep, found more",
               "attendu : au plus {count} archives imbriquées ; trouvé : davantage"},
              {"Put the files of moves in a single archive.",
               "Mettez les fichiers de déplacements dans une seule archive."}};
    case Fault::too_large:
      return {{"expected a file of at most {max_file_size}, found a larger one",
               "attendu : un fichier d'au plus {max_file_size} ; trouvé : un fichier plus gros"},
              {"Gather the piles in fewer moves.", "Réunissez les tas en moins de déplacements."}};
    case Fault::missing:
      break;
  }
  return {{"expected a file of moves, found none",
           "attendu : un fichier de déplacements ; trouvé : aucun"},
          {"Hand in leaf.K.out for test K.", "Rendez leaf.K.out pour le test K."}};
}

Phrase wording_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::valid:
      return {"valid", "valide"};
    case Verdict::invalid_move:
      return {"invalid move", "déplacement invalide"};
    case Verdict::not_gathered:
      return {"not gathered", "tas non réunis"};
    case Verdict::malformed:
      return {"malformed", "format incorrect"};
    case Verdict::too_large:
      return {"too large", "trop gros"};
    case Verdict::missing:
      break;
  }
  return {"missing", "absent"};
}

}  // namespace leaf
