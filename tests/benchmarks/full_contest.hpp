#pragma once

#include <boost/filesystem/operations.hpp>
#include <string>
#include <vector>

#include "generators/families/generate.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/contest/contest_folder.hpp"
#include "judge/system/atomic_write.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/solve.hpp"
#include "tests/support/scratch.hpp"

namespace leaf::testing {

/// Ten uniform tests of 500 piles as the contest "c", and each method's answers in
/// "answers/METHOD".
inline void write_full_contest(const Scratch& scratch) {
  scratch.write("c/contest.yaml", "format: 1\ntitle: Benchmark\n");
  for (int test = 1; test <= 10; ++test) {
    const Yard yard = generate({"uniform", 500, static_cast<std::uint64_t>(test), {}}, {});
    scratch.write("c/inputs/" + input_name(test), canonical_text(yard));
    for (const std::string& method : method_names()) {
      MoveText text(solve(yard, method).walks);
      write_atomically(scratch.write("answers/" + method + '/' + output_name(test), ""), text);
    }
    scratch.write("c/reference/" + output_name(test),
                  scratch.read("answers/exact/" + output_name(test)));
  }
}

/// One entrant in twenty walks every pile alone, at 4 MB a test. The others follow trees, at 270
/// kB.
inline std::string method_of(int entrant) {
  return method_names()[entrant % 20 == 0 ? 0 : 1 + entrant % 3];
}

/// Adds `count` entrants, and returns their files. They are hard
/// links, which leaf cannot tell from copies.
inline std::vector<std::string> add_entrants(const Scratch& scratch, int count) {
  std::vector<std::string> files;
  for (int entrant = 0; entrant < count; ++entrant) {
    const std::string folder = "c/submissions/entrant-" + std::to_string(entrant) + '/';
    create_folders(scratch.path(folder));
    for (int test = 1; test <= 10; ++test) {
      files.push_back(folder + output_name(test));
      boost::filesystem::create_hard_link(
          scratch.path("answers/" + method_of(entrant) + '/' + output_name(test)),
          scratch.path(files.back()));
    }
  }
  return files;
}

}  // namespace leaf::testing
