#include "judge/checker_task/checker_program.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <cstdlib>

#include "judge/base/judge_error.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

namespace fs = boost::filesystem;

bool is_within(const Path& path, const Path& folder) {
  return path.string().starts_with(folder.string() + '/');
}

class CheckerFinder {
 public:
  CheckerFinder(const ContestFolder& folder, const TaskSettings& settings)
      : settings_(settings), root_(fs::canonical(folder.root())), shown_(folder.task_files()) {
    if (target_type(shown_) != EntryType::folder) {
      refuse("the folder " + shown_.string() + ", where the checker runs", "none");
    }
    task_ = fs::canonical(shown_);
  }

  CheckerProgram run() {
    found_.mounts = {{task_, "/task"}};
    if (is_of_the_system(root_)) {
      found_.mounts.push_back({root_, root_.string(), Mount::Access::none});
    }
    add_folder(task_);
    for (const std::string& word : settings_.checker) {
      found_.command.push_back(found_.command.empty() ? program(word) : argument(word));
      parts_ += fmt::format("{}:{}\n", word.size(), word);
    }
    found_.hash = sha256(parts_);
    return std::move(found_);
  }

 private:
  [[noreturn]] void refuse(const std::string& expected, const std::string& found) const {
    throw JudgeError(
        located(settings_.place, 0, fmt::format("expected {}, found {}", expected, found)));
  }

  void add_file(const Path& path, const std::string& name) {
    found_.stamps.emplace_back(path, change_stamp(path));
    // The system's programs are large, and change only when they are replaced.
    const bool is_installed =
        is_of_the_system(fs::canonical(path)) && !is_within(fs::canonical(path), root_);
    parts_ += fmt::format("{} {} {}\n", name, access(path.c_str(), X_OK),
                          is_installed ? change_stamp(path) : file_sha256(path));
  }

  void add_folder(const Path& folder) {
    found_.stamps.emplace_back(folder, change_stamp(folder));
    for (const Path& path : list_folder(folder)) {
      const std::string name = path.lexically_relative(task_).string();
      if (is_one_of(path.filename().string(), ".git __pycache__") ||
          std::ranges::count(settings_.statements, name) > 0) {
        continue;
      }
      if (entry_type(path) == EntryType::link && target_type(path) != EntryType::absent) {
        check_link(path, name);
      }
      if (entry_type(path) == EntryType::folder) {
        add_folder(path);
      } else if (target_type(path) == EntryType::file) {
        add_file(path, name);
      }
    }
  }

  void check_link(const Path& path, const std::string& name) {
    const Path target = fs::read_symlink(path);
    if (target.is_absolute()
            ? !is_of_the_system(target)
            : !is_within((path.parent_path() / target).lexically_normal(), task_)) {
      throw JudgeError(located(
          (shown_ / name).string(), 0,
          "expected a file, found a link that leads out of the checker's sight; put a copy there"));
    }
    parts_ += fmt::format("{} {}\n", name, target.string());
  }

  std::string program(const std::string& word) {
    Path path = fs::absolute(word, task_);
    if (!contains(word, "/") && target_type(path) != EntryType::file) {
      // The coach's own PATH may begin with a launcher that needs their home folder.
      const char* own = std::getenv("PATH");
      path = find_program(word, std::string(system_path) + ':' + (own == nullptr ? "" : own));
    }
    if (path.empty() || target_type(path) != EntryType::file) {
      refuse(fmt::format("the program \"{}\" in {} or on the system", word, shown_.string()),
             "none");
    }
    if (access(path.c_str(), X_OK) != 0) {
      refuse("a program that can be run",
             fmt::format(
                 "\"{}\"; use chmod +x, or put its interpreter first, as in [python3, check.py]",
                 word));
    }
    return in_sight(path);
  }

  // A file that the command names is among its arguments.
  std::string argument(const std::string& word) {
    const Path path = fs::absolute(word, task_);
    boost::system::error_code no_such_file;
    if (fs::is_regular_file(path, no_such_file)) {
      return contains(word, "/") ? in_sight(path) : word;
    }
    if (word.ends_with(".py") && !contains(word, " ")) {
      refuse("the file " + (Path(word).is_absolute() ? word : (shown_ / word).string()), "none");
    }
    return word;
  }

  std::string in_sight(Path path) {
    path = path.lexically_normal();
    if (is_within(path, task_)) {
      return "./" + path.lexically_relative(task_).string();
    }
    add_file(path, "");
    const Path real = fs::canonical(path);
    if (is_of_the_system(path) && is_of_the_system(real) && !is_within(real, root_)) {
      return path.string();
    }
    const std::string place =
        fmt::format("/tools/{}/{}", found_.mounts.size(), path.filename().string());
    return found_.mounts.emplace_back(Mount{real, place}).seen();
  }

  const TaskSettings& settings_;
  Path root_;
  Path shown_;
  Path task_;
  CheckerProgram found_;
  std::string parts_;
};

}  // namespace

CheckerProgram find_checker(const ContestFolder& folder, const TaskSettings& settings) {
  return CheckerFinder(folder, settings).run();
}

}  // namespace leaf
