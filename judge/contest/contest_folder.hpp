// Where each thing lies in a contest folder.
#pragma once

#include <memory>
#include <utility>

#include "judge/system/files.hpp"
#include "judge/task/task.hpp"

namespace leaf {

class ContestFolder {
 public:
  /// `task` names the files.
  ContestFolder(Path root, std::shared_ptr<const Task> task)
      : root_(std::move(root)), task_(std::move(task)) {}
  /// For a task that outlives the folder and its copies.
  ContestFolder(Path root, const Task& task)
      : ContestFolder(std::move(root), {std::shared_ptr<void>(), &task}) {}

  [[nodiscard]] const Task& task() const { return *task_; }
  [[nodiscard]] const Path& root() const { return root_; }
  [[nodiscard]] Path settings() const { return root_ / "contest.yaml"; }
  [[nodiscard]] Path generated() const { return root_ / "generated.yaml"; }
  [[nodiscard]] Path invitations() const { return root_ / "invitations.yaml"; }
  [[nodiscard]] Path site() const { return root_ / "site.yaml"; }
  [[nodiscard]] Path roster() const { return root_ / "roster.yaml"; }
  [[nodiscard]] Path task_files() const { return root_ / "task"; }
  [[nodiscard]] Path inputs() const { return root_ / "inputs"; }
  [[nodiscard]] Path input(int test) const { return inputs() / task_->input_name(test); }
  [[nodiscard]] Path references() const { return root_ / "reference"; }
  [[nodiscard]] Path reference(int test) const {
    return references() / task_->reference_name(test);
  }
  [[nodiscard]] Path bounds() const { return references() / "bounds.yaml"; }
  [[nodiscard]] Path submissions() const { return root_ / "submissions"; }
  [[nodiscard]] Path held() const { return root_ / "held"; }
  [[nodiscard]] Path rulings() const { return root_ / "rulings.yaml"; }
  [[nodiscard]] Path opened() const { return root_ / "opened"; }

 private:
  Path root_;
  std::shared_ptr<const Task> task_;
};

}  // namespace leaf
