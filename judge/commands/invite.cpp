#include "judge/command_line/file_arguments.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/contest/contest.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/server/invitations.hpp"

namespace leaf {
namespace {

class InviteCommand final : public Command {
 public:
  InviteCommand() : Command("invite", "Print private links to the submission site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.arguments("ENTRANT", entrants_, "Entrants' IDs").is_required = false;
    options.text("--list", "FILE", list_,
                 "A class list, with one ID on each line; - is standard input");
    options.text("--url", "URL", url_, "The site's address (default " + url_ + ')');
    options.flag("--revoke", revokes_, "End all links of these entrants instead");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder(contest_);
    read_settings(folder);
    if (!list_.empty()) {
      FileSource source = open_argument(list_);
      for (std::string& entrant :
           parse_class_list(read_all(source, source.name(), largest_small_file), source.name())) {
        entrants_.push_back(std::move(entrant));
      }
    }
    if (entrants_.empty()) {
      throw JudgeError("expected entrants, as arguments or in --list, found none");
    }
    if (revokes_) {
      revoke(folder, entrants_);
      console.note("Revoked the links of " + std::to_string(entrants_.size()) +
                   " of the entrants; their submissions stay.");
      return ExitCode::success;
    }
    const std::vector<std::string> tokens = invite(folder, entrants_);
    const bool names_each = entrants_.size() > 1 || !list_.empty();
    for (std::size_t index = 0; index < tokens.size(); ++index) {
      console.write((names_each ? entrants_[index] + '\t' : "") + url_ +
                    (url_.ends_with('/') ? "#/" : "/#/") + tokens[index] + '\n');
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
