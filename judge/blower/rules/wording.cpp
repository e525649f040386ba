#include "wording.hpp"

namespace leaf {
namespace {

constexpr Phrase one_step = {"A move changes either x or y, by exactly 1.",
                             "Un déplacement change soit x, soit y, et d'une seule unité."};
constexpr Phrase plain_text = {"Save the moves as plain text, and hand in that file.",
                               "Enregistrez les déplacements en texte brut, et rendez ce fichier."};
constexpr Phrase only_moves = {
    "Delete this line: the file holds moves and nothing else.",
    "Supprimez cette ligne : le fichier ne contient que des déplacements."};

}  // namespace

Wording wording_of(Fault fault) {
  switch (fault) {
    case Fault::none:
      return {{"all piles gathered in {moves}", "tous les tas sont réunis en {moves}"}, {}};
    case Fault::outside_yard:
      return {
          {"expected coordinates from 1 to {yard_size}, found {text}",
           "{text} sort du jardin : les coordonnées vont de 1 à {yard_size}"},
          {"Both cells of a move must be in the yard. Coordinates start at 1, not 0.",
           "Les deux cases doivent être dans le jardin. Les coordonnées commencent à 1, pas à 0."}};
    case Fault::same_cell:
      return {{"expected a move to a neighbouring cell, found {text}, which stays on its cell",
               "{text} reste sur place, au lieu d'aller sur une case voisine"},
              one_step};
    case Fault::diagonal:
      return {{"expected a horizontal or vertical move, found {text}, which is diagonal",
               "{text} va en diagonale, ce qui est interdit"},
              one_step};
    case Fault::too_far:
      return {{"expected a move to a neighbouring cell, found {text}, which goes further",
               "{text} va plus loin que la case voisine"},
              {"Write one line for each step of one cell.",
               "Écrivez une ligne pour chaque case franchie."}};
    case Fault::piles_left:
      return {{"expected one pile at the end, found {piles_left}: {piles}",
               "il reste {piles_left} tas à la fin, au lieu d'un seul : {piles}"},
              {"Add moves that bring these piles together, on any cell.",
               "Ajoutez des déplacements qui réunissent ces tas, sur n'importe quelle case."}};
    case Fault::no_moves:
      return {{"expected one pile at the end, found {piles_left}: the file holds no moves",
               "le fichier ne contient aucun déplacement, et il reste donc {piles_left} tas"},
              {"Check that your program wrote its output, and closed the file.",
               "Vérifiez que votre programme a écrit sa sortie et fermé le fichier."}};
    case Fault::move_count:
      return {{"expected a move \"x y p q\", found {text}, which looks like a move count",
               "{text} n'est pas un déplacement, mais sans doute leur nombre"},
              only_moves};
    case Fault::title:
      return {{"expected a move \"x y p q\", found {text}, which looks like a title",
               "{text} n'est pas un déplacement, mais sans doute un titre"},
              only_moves};
    case Fault::input_as_output:
      return {{"expected moves, found a count and then pairs, which looks like the input file",
               "ce fichier ressemble à celui de l'entrée, et non à une liste de déplacements"},
              {"Hand in the file of moves that your program wrote.",
               "Rendez le fichier de déplacements écrit par votre programme."}};
    case Fault::punctuation:
      return {{"expected numbers separated by spaces, found {stray} in {text}",
               "il y a {stray} dans {text}, alors que seules des espaces séparent les nombres"},
              {"Write \"x y p q\" with no commas, semicolons, brackets or quotes.",
               "Écrivez \"x y p q\" sans virgules, points-virgules, parenthèses ni guillemets."}};
    case Fault::decimal_point:
      return {{"expected whole numbers, found a decimal point in {text}",
               "il y a un nombre à virgule dans {text}"},
              {"Print integers: 3, not 3.0.", "Écrivez des entiers : 3, et non 3.0."}};
    case Fault::stray_character:
      return {{"expected four whole numbers \"x y p q\", found {stray} in {text}",
               "il y a {stray} dans {text}, alors qu'il faut seulement quatre entiers"},
              {"Remove everything but the moves, such as comments and debugging output.",
               "Ne gardez que les déplacements : ni commentaires, ni affichages de débogage."}};
    case Fault::binary:
      return {{"expected plain text, found the control character {stray}",
               "ce n'est pas du texte brut : il contient le caractère invisible {stray}"},
              plain_text};
    case Fault::several_moves:
      return {{"expected one move on a line, found {numbers} in {text}",
               "il y a {numbers} dans {text}, alors qu'il faut un seul déplacement par ligne"},
              {"Start a new line after each move.", "Passez à la ligne après chaque déplacement."}};
    case Fault::wrong_count:
      return {{"expected four whole numbers \"x y p q\", found {numbers} in {text}",
               "il y a {numbers} dans {text}, au lieu des quatre de \"x y p q\""},
              {"Give the cell that the pile leaves, then the cell that it reaches.",
               "Donnez la case que le tas quitte, puis celle où il arrive."}};
    case Fault::truncated:
      return {
          {"expected four whole numbers \"x y p q\", found a truncated last line {text}",
           "la dernière ligne, {text}, est incomplète"},
          {"Check that your program closed the file, and that all of it was sent.",
           "Vérifiez que votre programme a fermé le fichier, et qu'il a été envoyé en entier."}};
    case Fault::rtf:
      return {{"expected plain text, found an RTF document",
               "c'est un document RTF, et non du texte brut"},
              plain_text};
    case Fault::pdf:
      return {{"expected plain text, found a PDF document",
               "c'est un document PDF, et non du texte brut"},
              plain_text};
    case Fault::word:
      return {{"expected plain text, found a Word or other office document",
               "c'est un document Word ou de bureautique, et non du texte brut"},
              plain_text};
    case Fault::archive:
      return {{"expected plain text, found an archive or a compressed file",
               "c'est une archive ou un fichier compressé, et non du texte brut"},
              {"Unpack it, and hand in the file of moves.",
               "Décompressez-le, et rendez le fichier de déplacements."}};
    case Fault::too_large:
      return {{"expected a file of at most {max_file_size}, found a larger one",
               "ce fichier dépasse {max_file_size}"},
              {"Gather the piles in fewer moves.", "Réunissez les tas en moins de déplacements."}};
    case Fault::missing:
      break;
  }
  return {{"expected a file of moves, found none", "aucun fichier n'a été rendu"},
          {"Hand in leaf.K.out for test K.", "Rendez leaf.K.out pour le test K."}};
}

}  // namespace leaf
