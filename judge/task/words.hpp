// The texts of pages and replies that each task words in its own way.
#pragma once

#include <string>

#include "judge/formats/json.hpp"

namespace leaf {

struct TaskWords {
  /// Headings for an objective, and for the best one.
  std::string unit;
  std::string best;
  /// What a best is that is not proven optimal.
  std::string leading;
  /// What a leaderboard's cell holds.
  std::string cell_key;
  /// Comes before an answer's distance from the best.
  std::string behind;
  /// On the site's drop zone, and on its link to the handout.
  std::string drop_here;
  std::string handout;
  /// The footer of each page. It may be empty.
  std::string credit;
  /// In a reply: that no points can change, and that those with a star can.
  std::string all_final;
  std::string some_not_final;
  /// Why a file was not judged.
  std::string unknown_name;
  std::string not_an_input;
  std::string not_an_answer;
};

/// What templates see as `words`.
inline Json page_words(const TaskWords& words) {
  return {{"best", words.best},     {"leading", words.leading},     {"cell_key", words.cell_key},
          {"behind", words.behind}, {"drop_here", words.drop_here}, {"handout", words.handout},
          {"credit", words.credit}};
}

}  // namespace leaf
