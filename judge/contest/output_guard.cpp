#include "judge/contest/output_guard.hpp"

#include <boost/filesystem/operations.hpp>

#include "judge/base/judge_error.hpp"

namespace leaf {

void refuse_to_write_into(const ContestFolder& contest, const Path& output) {
  const Path resolved = boost::filesystem::weakly_canonical(boost::filesystem::absolute(output));
  std::vector<Path> guarded = {contest.inputs(), contest.references(), contest.submissions(),
                               contest.held()};
  if (contest.task().traits().has_own_folder) {
    guarded.push_back(contest.task_files());
  }
  for (Path folder = resolved; folder.has_relative_path(); folder = folder.parent_path()) {
    for (const Path& kept : guarded) {
      if (is_same_file(folder, kept)) {
        throw JudgeError(located(output.string(), 0, "expected a place outside " + kept.string()));
      }
    }
  }
}

}  // namespace leaf
