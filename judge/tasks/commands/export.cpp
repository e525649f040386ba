#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/blower/handout/handout.hpp"
#include "judge/blower/leaf_blower.hpp"
#include "judge/blower/platforms/package.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/output_folder.hpp"
#include "judge/system/zip.hpp"
#include "judge/tasks/commands/task_commands.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

class ExportCommand final : public Command {
 public:
  ExportCommand() : Command("export", "Make a package for a contest system, or for contestants") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options
        .choice("--to", "TARGET", target_,
                {"cms", "dmoj", "domjudge", "kattis", "taskgrader", "contestants"},
                "Whom it is for")
        .is_required = true;
    options.text("-o,--output", "PATH", output_, "A folder, or a .zip file").is_required = true;
    options.text("--name", "NAME", name_, "For cms: the task's name (default: that of the output)");
    options.flag("--no-scores", hides_scores_,
                 "For contestants: keep the fewest moves of each test secret");
    options.language(language_, "the contest's");
  }

  ExitCode run(Console& console) override {
    const std::map<std::string, std::function<Package(const Contest&)>> packers = {
        {"cms",
         [&](const Contest& contest) {
           return cms_package(contest, name_.empty() ? cms_name_for(output_) : name_);
         }},
        {"dmoj", dmoj_package},
        {"domjudge", domjudge_package},
        {"kattis", kattis_package},
        {"taskgrader", taskgrader_package},
        {"contestants", [&](const Contest& contest) {
           return contestants_package(contest, !hides_scores_ && !contest.settings.hides_best);
         }}};
    if (hides_scores_ && target_ != "contestants") {
      throw JudgeError("expected --no-scores with --to contestants alone, found it with " +
                       target_);
    }
    if (!name_.empty() && target_ != "cms") {
      throw JudgeError("expected --name with --to cms alone, found it with " + target_);
    }
    if (!name_.empty() && !is_cms_name(name_)) {
      throw JudgeError("--name: expected only A to Z, a to z, digits, - and _, found " +
                       quote(name_));
    }
    const ContestFolder folder = contest_at(contest_);
    const bool is_blower = &folder.task() == &leaf_blower();
    if (!is_blower && target_ != "contestants") {
      throw JudgeError(
          fmt::format("--to {} is for Leaf Blower alone; this contest has a task of its own, so it "
                      "can be exported only with --to contestants",
                      target_));
    }
    Contest contest = open_contest(folder, console.warnings());
    contest.task().warn_of_public_inputs(folder, contest.settings, console.warnings());
    contest.settings.language = language_.value_or(contest.settings.language);
    refuse_to_write_into(contest.folder, output_);
    const Package package =
        is_blower ? packers.at(target_)(contest) : Package{contest.task().handout(contest), {}, {}};
    if (lower_case(output_).ends_with(".zip")) {
      write_atomically(output_, zip_bytes(package.files));
    } else {
      update_folder(output_, package.files, console.warnings(), package.allows_hidden_files);
    }
    console.print(fmt::format("Wrote {}", output_));
    for (const std::string& step : package.steps) {
      console.print("- " + step);
    }
    std::ranges::copy(package.warnings, std::back_inserter(console.warnings()));
    return ExitCode::success;
  }

 private:
  std::string contest_;
  std::string target_;
  std::string output_;
  std::string name_;
  bool hides_scores_ = false;
  std::optional<Language> language_;
};

}  // namespace

std::unique_ptr<Command> export_command() { return std::make_unique<ExportCommand>(); }

}  // namespace leaf
