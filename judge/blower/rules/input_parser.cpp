#include "input_parser.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "judge/base/judge_error.hpp"
#include "judge/base/text_decoder.hpp"
#include "judge/base/unicode.hpp"
#include "line_scanner.hpp"

namespace leaf {
namespace {

class InputParser {
 public:
  InputParser(ByteSource& source, const std::string& name, const Limits& limits)
      : decoder_(source, max_input_size), scanner_(decoder_), name_(name), limits_(limits) {}

  Yard parse() {
    if (decoder_.kind() != FileKind::text) {
      refuse(1, "plain text", "a document or an archive");
    }
    const std::size_t count = read_count();
    const std::string promised =
        std::to_string(count) + " piles, as line " + std::to_string(line_.number) + " says";
    std::vector<Cell> piles;
    while (piles.size() < count) {
      if (!scanner_.next(line_)) {
        refuse(line_.number + 1, promised,
               "the end of the file after " + std::to_string(piles.size()));
      }
      piles.push_back(pile_on_line());
    }
    if (scanner_.next(line_)) {
      refuse(line_.number, "the end of the file after " + promised, quote(line_.text));
    }
    check_size();
    return Yard(std::move(piles), limits_);
  }

 private:
  std::size_t read_count() {
    const std::string expected =
        "the number of piles, from 2 to " + std::to_string(limits_.max_piles);
    if (!scanner_.next(line_)) {
      refuse(1, expected, "an empty file");
    }
    if (!holds(1) || line_.values[0] < fewest_piles || line_.values[0] > limits_.max_piles) {
      refuse(line_.number, expected, quote(line_.text));
    }
    return static_cast<std::size_t>(line_.values[0]);
  }

  Cell pile_on_line() {
    if (!holds(2)) {
      refuse(line_.number, "two whole numbers \"x y\"", quote(line_.text));
    }
    const Cell pile{line_.values[0], line_.values[1]};
    if (!is_inside(pile, limits_.yard_size)) {
      refuse(line_.number, "coordinates from 1 to " + std::to_string(limits_.yard_size),
             quote(line_.text));
    }
    const auto [first, is_new] = line_of_pile_.emplace(pile, line_.number);
    if (!is_new) {
      refuse(line_.number, "a new cell",
             to_string(pile) + ", which is already on line " + std::to_string(first->second));
    }
    return pile;
  }

  [[nodiscard]] bool holds(std::uint64_t numbers) const {
    return line_.stray == Stray::none && line_.count == numbers;
  }

  void check_size() {
    if (decoder_.is_too_large()) {
      throw InvalidInput(located(name_, 0, "expected an input of at most 16 MiB, found more"));
    }
  }

  [[noreturn]] void refuse(std::uint64_t line, const std::string& expected,
                           const std::string& found) {
    check_size();
    throw InvalidInput(located(name_, line, "expected " + expected + ", found " + found));
  }

  TextDecoder decoder_;
  LineScanner scanner_;
  const std::string& name_;
  Limits limits_;
  Line line_;
  std::map<Cell, std::uint64_t> line_of_pile_;
};

std::string quote_line_at(std::string_view text, std::size_t start) {
  if (start == text.size()) {
    return "the end of the file";
  }
  const std::size_t end = text.find('\n', start);
  return quote(text.substr(start, end - start)) +
         (end == std::string_view::npos ? " with no final newline" : "");
}

}  // namespace

Yard parse_input(ByteSource& source, const std::string& name, const Limits& limits) {
  return InputParser(source, name, limits).parse();
}

Yard parse_canonical_input(std::string_view bytes, const std::string& name, const Limits& limits) {
  MemorySource source(bytes);
  Yard yard = parse_input(source, name, limits);
  const std::string canonical = canonical_text(yard);
  if (bytes == canonical) {
    return yard;
  }
  const auto differs =
      std::mismatch(canonical.begin(), canonical.end(), bytes.begin(), bytes.end()).first;
  const std::string common(canonical.begin(), differs);
  const std::size_t start = common.rfind('\n') + 1;
  const auto line = static_cast<std::uint64_t>(std::count(common.begin(), common.end(), '\n')) + 1;
  throw InvalidInput(located(name, line,
                             "expected " + quote_line_at(canonical, start) +
                                 " in canonical form, found " + quote_line_at(bytes, start)));
}

}  // namespace leaf
