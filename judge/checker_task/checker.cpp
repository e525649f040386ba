#include "judge/checker_task/checker.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <cstdlib>

#include "judge/base/judge_error.hpp"
#include "judge/checker_task/checker_output.hpp"
#include "judge/checker_task/protocols.hpp"
#include "judge/checker_task/verdict_cache.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"
#include "judge/system/stored_bytes.hpp"
#include "judge/system/temporary_folder.hpp"

namespace leaf {

namespace {

// A private folder for one run.
class RunFolder : public TemporaryFolder {
 public:
  RunFolder() : TemporaryFolder("check") {}

  void write(const std::string& name, std::string_view bytes) const {
    boost::filesystem::create_directories((path() / name).parent_path());
    Descriptor(path() / name, O_WRONLY | O_CREAT | O_EXCL).write(bytes);
  }

  // The checker made it, so it may be a link to anything.
  [[nodiscard]] std::string read(const std::string& name) const {
    return entry_type(path() / name) == EntryType::file
               ? stored_file(path() / name, O_NOFOLLOW)
                     .slice(0, std::min(size_of(path() / name), most_output))
               : "";
  }
};

void replace_all(std::string& text, const std::string& part, std::string_view by) {
  std::string replaced;
  std::size_t start = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, start)) {
    replaced.append(text, start, at - start) += by;
    start = at + part.size();
  }
  if (start > 0) {
    text = replaced.append(text, start);
  }
}

std::string text_of(const std::optional<Pattern>& pattern) {
  return pattern ? sha256(pattern->text()) : "-";
}

}  // namespace

// Another build of leaf may read the same output in another way, so it is in the hash too.
TestChecker::TestChecker(std::shared_ptr<const CheckerProgram> program, TaskSettings settings,
                         const ContestFolder& folder, int test, std::string reference)
    : program_(std::move(program)),
      settings_(std::move(settings)),
      root_(boost::filesystem::canonical(folder.root())),
      input_{boost::filesystem::canonical(folder.input(test)),
             "/inputs/" + folder.task().input_name(test)},
      input_stamp_(change_stamp(input_.real)),
      answer_name_(folder.task().output_name(test)),
      reference_(settings_.protocol == Protocol::plain ? "" : std::move(reference)),
      hash_(sha256(fmt::format(
          "{} {} {} {} {} {} {} {} {} {} {} {}", change_stamp("/proc/self/exe"), program_->hash,
          static_cast<int>(settings_.protocol), text_of(settings_.value), text_of(settings_.reject),
          settings_.time_limit, settings_.memory_limit, why_no_sandbox().empty(),
          file_sha256(input_.real), sha256(reference_), input_.confined, answer_name_))) {}

Outcome TestChecker::check(std::string_view answer, Caching caching) const {
  const std::string key = sha256(hash_ + sha256(answer));
  const auto is_kept = [&](const Outcome& outcome) {
    return outcome.is_verdict() ||
           (caching != Caching::verdicts && outcome.kind == Outcome::Kind::out_of_time);
  };
  if (const std::optional<Outcome> known = cached_outcome(key);
      known && caching != Caching::renew && is_kept(*known)) {
    return *known;
  }
  Outcome outcome = run(answer);
  if (is_kept(outcome) && is_unchanged()) {
    cache_outcome(key, outcome);
  }
  return outcome;
}

// Otherwise the outcome may be another checker's than the one that was hashed.
bool TestChecker::is_unchanged() const {
  return change_stamp(input_.real) == input_stamp_ &&
         std::ranges::all_of(program_->stamps, [](const auto& file) {
           return change_stamp(file.first) == file.second;
         });
}

Outcome TestChecker::run(std::string_view answer) const {
  const bool is_kattis = settings_.protocol == Protocol::kattis;
  const RunFolder scratch;
  const Mount files{scratch.path(), "/files"};
  Confinement confinement{program_->mounts,
                          {scratch.path() / "task", "/tmp/task"},
                          settings_.time_limit,
                          settings_.memory_limit};
  confinement.mounts.insert(confinement.mounts.end(), {input_, files});
  if (is_kattis) {
    create_folders(scratch.path() / "feedback");
    confinement.mounts.push_back(
        {scratch.path() / "feedback", "/files/feedback", Mount::Access::write});
  } else {
    scratch.write(answer_name_, answer);
  }
  if (settings_.protocol != Protocol::plain) {
    scratch.write("reference/" + answer_name_, reference_);
  }
  const std::string seen = files.seen() + '/';
  std::vector<std::string> command = program_->command;
  for (std::string& word :
       arguments_for(settings_.protocol, {input_.seen(), seen + answer_name_,
                                          seen + "reference/" + answer_name_, seen + "feedback"})) {
    command.push_back(std::move(word));
  }
  ProgramEnd end = run_confined(command, is_kattis ? answer : "", confinement);
  KattisFeedback feedback;
  if (is_kattis) {
    feedback = {scratch.read("feedback/score.txt"), scratch.read("feedback/teammessage.txt"),
                scratch.read("feedback/judgemessage.txt")};
  }
  // Entrants see the message, so files go by their names alone. Longer paths come first.
  std::vector<std::string> folders = {root_.string(), confinement.start.seen()};
  for (const Mount& mount : confinement.mounts) {
    for (const Path& path : {mount.real, Path(mount.seen())}) {
      folders.push_back(
          (target_type(mount.real) == EntryType::file ? path.parent_path() : path).string());
    }
  }
  std::erase(folders, "/");
  std::ranges::sort(folders, std::greater(), &std::string::size);
  for (std::string* text :
       {&end.output, &end.errors, &feedback.team_message, &feedback.judge_message}) {
    *text = as_plain_output(*text);
    for (const std::string& folder : folders) {
      replace_all(*text, folder + '/', "");
    }
    for (const Path& folder :
         {confinement.start.real, confinement.mounts.front().real, root_, scratch.path()}) {
      replace_all(*text, folder.string(), ".");
    }
  }
  return outcome_of(settings_, end, feedback, answer);
}

}  // namespace leaf
