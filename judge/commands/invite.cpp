#include "judge/command_line/file_arguments.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/contest/contest.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/intake/class_list.hpp"
#include "judge/intake/enrolment.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/system/descriptor.hpp"

namespace leaf {
namespace {

class InviteCommand final : public Command {
 public:
  InviteCommand() : Command("invite", "Print private links to the submission site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.arguments("ENTRANT", entrants_, "Entrants' IDs").is_required = false;
    options.text("--list", "FILE", list_,
                 "A class list, of IDs or as a spreadsheet saves it; - is standard input");
    options.text("--url", "URL", url_, "The site's address (default " + url_ + ')');
    options.flag("--revoke", revokes_, "End all links of these entrants instead");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder(contest_);
    const Settings settings = read_settings(folder);
    std::vector<RosterLine> listed;
    if (!list_.empty()) {
      FileSource source = open_argument(list_);
      listed = parse_class_list(read_all(source, source.name(), largest_small_file), source.name(),
                                console.warnings());
    }
    if (entrants_.empty() && listed.empty()) {
      throw JudgeError("expected entrants, as arguments or in --list, found none");
    }
    const FolderLock lock(folder.root(), [&] {
      console.note("Waiting for another command that is changing this contest.");
    });
    if (revokes_) {
      for (const RosterLine& pupil : listed) {
        entrants_.push_back(pupil.id);
      }
      revoke(folder, read_roster(folder, settings), entrants_);
      console.note("Revoked the links of " + std::to_string(entrants_.size()) +
                   " of the entrants; their submissions stay.");
      return ExitCode::success;
    }
    const bool names_each = entrants_.size() > 1 || !list_.empty();
    for (const auto& [id, token] : enrol(folder, entrants_, listed, console.warnings())) {
      console.write((names_each ? id + '\t' : "") + url_ + (url_.ends_with('/') ? "#/" : "/#/") +
                    token + '\n');
    }
    return ExitCode::success;
  }

 private:
  std::string contest_;
  std::vector<std::string> entrants_;
  std::string list_;
  std::string url_ = "http://127.0.0.1:8080/";
  bool revokes_ = false;
};

}  // namespace

std::unique_ptr<Command> invite_command() { return std::make_unique<InviteCommand>(); }

}  // namespace leaf
