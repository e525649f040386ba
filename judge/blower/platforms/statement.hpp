// The task's statement with a contest's limits, in each form that is needed.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "judge/blower/rules/cell.hpp"
#include "judge/contest/settings.hpp"
#include "judge/formats/json.hpp"

namespace leaf {

constexpr std::string_view sample_input = "4\n1 2\n2 4\n3 5\n5 3\n";
constexpr std::string_view sample_output =
    "3 5 3 4\n2 4 3 4\n3 4 3 3\n5 3 4 3\n4 3 3 3\n3 3 2 3\n2 3 1 3\n1 3 1 2\n";

/// The side of the part of the yard that the example is in.
constexpr int sample_side = 5;

/// What contestants hand in. Other systems than leaf compare with the reference alone.
enum class Delivery { files, cms_files, program };

struct Statement {
  struct Section {
    /// Empty for the first.
    std::string heading;
    std::vector<std::string> paragraphs;
  };

  /// The example after some of its moves.
  struct Frame {
    std::string caption;
    std::vector<Cell> piles;
    /// Those since the last frame.
    std::vector<Move> moves;
  };

  Language language = Language::en;
  std::string title;
  /// The last is on the score, and the table follows it.
  std::vector<Section> sections;
  /// A row of moves and a row of percents, each after its heading.
  std::array<std::vector<std::string>, 2> score_table;
  std::vector<Frame> frames;
  /// For a PDF: the round's title, and a paragraph on its points and deadline.
  std::array<std::string, 2> round = {};
};

Statement make_statement(const Settings& settings, Delivery delivery, Language language);

/// What the templates of a statement show.
Json statement_values(const Statement& statement);

std::string statement_html(const Statement& statement);
std::string statement_latex(const Statement& statement);

}  // namespace leaf
