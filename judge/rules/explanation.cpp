#include "explanation.hpp"

#include <map>
#include <string_view>

#include "unicode.hpp"

namespace leaf {
namespace {

struct Wording {
  std::string_view message;
  std::string_view hint;
};

Wording wording_of(Fault fault) {
  constexpr std::string_view one_step = "A move changes either x or y, by exactly 1.";
  constexpr std::string_view plain_text = "Save the moves as plain text, and hand in that file.";
  constexpr std::string_view only_moves =
      "Delete this line: the file holds moves and nothing else.";
  switch (fault) {
    case Fault::none:
      return {"all piles gathered in {moves}", ""};
    case Fault::outside_yard:
      return {"expected coordinates from 1 to {yard_size}, found {text}",
              "Both cells of a move must be in the yard. Coordinates start at 1, not 0."};
    case Fault::same_cell:
      return {"expected a move to a neighbouring cell, found {text}, which stays on its cell",
              one_step};
    case Fault::diagonal:
      return {"expected a horizontal or vertical move, found {text}, which is diagonal", one_step};
    case Fault::too_far:
      return {"expected a move to a neighbouring cell, found {text}, which goes further",
              "Write one line for each step of one cell."};
    case Fault::piles_left:
      return {"expected one pile at the end, found {piles_left}: {piles}",
              "Add moves that bring these piles together, on any cell."};
    case Fault::no_moves:
      return {"expected one pile at the end, found {piles_left}: the file holds no moves",
              "Check that your program wrote its output, and closed the file."};
    case Fault::move_count:
      return {"expected a move \"x y p q\", found {text}, which looks like a move count",
              only_moves};
    case Fault::title:
      return {"expected a move \"x y p q\", found {text}, which looks like a title", only_moves};
    case Fault::input_as_output:
      return {"expected moves, found a count and then pairs, which looks like the input file",
              "Hand in the file of moves that your program wrote."};
    case Fault::punctuation:
      return {"expected numbers separated by spaces, found {stray} in {text}",
              "Write \"x y p q\" with no commas, semicolons, brackets or quotes."};
    case Fault::decimal_point:
      return {"expected whole numbers, found a decimal point in {text}",
              "Print integers: 3, not 3.0."};
    case Fault::stray_character:
      return {"expected four whole numbers \"x y p q\", found {stray} in {text}",
              "Remove everything but the moves, such as comments and debugging output."};
    case Fault::binary:
      return {"expected plain text, found the control character {stray}", plain_text};
    case Fault::several_moves:
      return {"expected one move on a line, found {numbers} in {text}",
              "Start a new line after each move."};
    case Fault::wrong_count:
      return {"expected four whole numbers \"x y p q\", found {numbers} in {text}",
              "Give the cell that the pile leaves, then the cell that it reaches."};
    case Fault::truncated:
      return {"expected four whole numbers \"x y p q\", found a truncated last line {text}",
              "Check that your program closed the file, and that all of it was sent."};
    case Fault::rtf:
      return {"expected plain text, found an RTF document", plain_text};
    case Fault::pdf:
      return {"expected plain text, found a PDF document", plain_text};
    case Fault::word:
      return {"expected plain text, found a Word or other office document", plain_text};
    case Fault::archive:
      return {"expected plain text, found an archive or a compressed file",
              "Unpack it, and hand in the file of moves."};
    case Fault::too_large:
      return {"expected a file of at most {max_file_size}, found a larger one",
              "Gather the piles in fewer moves."};
    case Fault::missing:
      break;
  }
  return {"expected a file of moves, found none", "Hand in leaf.K.out for test K."};
}

template <typename Number>
std::string counted(Number count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string list_piles(const Judgement& judgement) {
  std::string list;
  for (const Cell pile : judgement.first_piles) {
    list += (list.empty() ? "" : ", ") + to_string(pile);
  }
  return judgement.first_piles.size() < judgement.piles_left ? list + ", ..." : list;
}

// Values are never scanned for braces, so an entrant's text stays text.
std::string fill(std::string_view pattern, const Judgement& judgement) {
  std::string stray;
  append_utf8(stray, judgement.finding.stray_character);
  const std::map<std::string_view, std::string> values = {
      {"text", quote(judgement.finding.text)},
      {"stray", quote(stray)},
      {"numbers", counted(judgement.finding.numbers, "number")},
      {"moves", counted(judgement.moves, "move")},
      {"empty_moves", counted(judgement.empty_moves, "move")},
      {"first_empty_line", std::to_string(judgement.first_empty_line)},
      {"piles_left", std::to_string(judgement.piles_left)},
      {"piles", list_piles(judgement)},
      {"yard_size", std::to_string(judgement.limits.yard_size)},
      {"max_file_size", describe_size(judgement.limits.max_file_size)},
  };
  std::string text;
  for (auto open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{')) {
    const std::size_t close = pattern.find('}');
    text.append(pattern.substr(0, open)) += values.at(pattern.substr(open + 1, close - open - 1));
    pattern.remove_prefix(close + 1);
  }
  return text.append(pattern);
}

}  // namespace

Explanation explain(const Judgement& judgement) {
  const Wording wording = wording_of(judgement.finding.fault);
  Explanation explanation{fill(wording.message, judgement), {}};
  if (!wording.hint.empty()) {
    explanation.hints.emplace_back(wording.hint);
  }
  if (judgement.verdict() == Verdict::invalid_move && judgement.finding.ends_abruptly) {
    explanation.hints.emplace_back("The file ends within this line, so it may be truncated.");
  }
  if (judgement.empty_moves > 0) {
    explanation.hints.push_back(
        fill("{empty_moves} from an empty cell, the first on line {first_empty_line}: "
             "such a move changes nothing and still counts.",
             judgement));
  }
  return explanation;
}

std::string describe_size(std::uint64_t bytes) {
  std::string unit = bytes == 1 ? "byte" : "bytes";
  for (const char* larger : {"KiB", "MiB", "GiB"}) {
    if (bytes == 0 || bytes % 1024 != 0) {
      break;
    }
    bytes /= 1024;
    unit = larger;
  }
  return std::to_string(bytes) + ' ' + unit;
}

}  // namespace leaf
