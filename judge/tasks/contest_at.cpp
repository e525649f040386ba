#include "judge/tasks/contest_at.hpp"

#include "judge/blower/leaf_blower.hpp"
#include "judge/checker_task/checker_task.hpp"
#include "judge/contest/task_key.hpp"

namespace leaf {

ContestFolder contest_at(const Path& root) {
  const std::optional<YamlValue> task = task_key_in(root);
  return task ? ContestFolder(root, checker_task(root, *task)) : ContestFolder(root, leaf_blower());
}

}  // namespace leaf
