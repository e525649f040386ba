#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/contest/overruling.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/intake/rule_making.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

std::string ruling_text(const Ruling& ruling, const TimeZone& zone) {
  if (ruling.key == whose_key && ruling.value &&
      (ruling.value->empty() || ruling.value == ruling.entrant)) {
    return ruling.value->empty() ? "is: nobody" : "is: somebody new";
  }
  return ruling.key + ": " +
         (ruling.value ? readable_value(ruling.key, *ruling.value, zone) : "undone");
}

class RuleCommand final : public Command {
 public:
  RuleCommand()
      : Command("rule", "Set a time or a notice, extend or disqualify; or list rulings") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.optional_argument(
        "KEY", key_,
        list_choices(ruling_keys(false)) + "; for an entrant, " + list_choices(ruling_keys(true)));
    options.add({Option::Kind::value, "VALUE", "", "As in contest.yaml; a time may be none", false,
                 [this](const std::string& text) { return (value_ = text).has_value(); }, ""});
    const auto store_entrant = [this](const std::string& text) {
      return !(entrant_ = text).empty();
    };
    options.add({Option::Kind::value, "--entrant", "ID",
                 "Rule on this entrant alone, by ID, address or name", false, store_entrant,
                 "an ID, an address or a name"});
    options.flag("--undo", undoes_, "Go back to the ruling before, or else to contest.yaml");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder = contest_at(contest_);
    const Settings written = read_written_settings(folder);
    if (key_.empty() && entrant_.empty() && !undoes_) {
      list(folder, written, console);
      return ExitCode::success;
    }
    if (key_.empty() || value_.has_value() == undoes_) {
      throw JudgeError("expected a KEY, with either a VALUE or --undo");
    }
    const FolderLock lock(folder.root(), [&] {
      console.note("Waiting for another command that is changing this contest.");
    });
    const Rulings made = make_rulings(folder, {{entrant_, key_, value_}}, console.warnings());
    const TimeZone zone = read_settings(folder).zone;
    for (const Ruling& ruling : made) {
      console.print((ruling.entrant.empty() ? "" : ruling.entrant + ": ") +
                    ruling_text(ruling, zone));
    }
    return ExitCode::success;
  }

 private:
  static void list(const ContestFolder& folder, const Settings& written, Console& console) {
    const Settings settings = overrule(folder, written, read_rulings(folder));
    warn_of_disagreements(folder, settings, read_roster(folder, settings), console.warnings());
    TextTable table("llll");
    table.add_heading({"When", "Entrant", "Ruling", "Stands"});
    for (const Ruling& ruling : settings.history) {
      table.add_row(
          {{settings.zone.readable(ruling.time)},
           {ruling.entrant},
           {ruling_text(ruling, settings.zone), ruling.stands ? Style::plain : Style::faint},
           {ruling.stands ? "yes" : ""}});
    }
    console.write(settings.history.empty() ? "There are no rulings.\n"
                                           : table.render(console.has_colour()));
  }

  std::string contest_;
  std::string key_;
  std::optional<std::string> value_;
  std::string entrant_;
  bool undoes_ = false;
};

}  // namespace

std::unique_ptr<Command> rule_command() { return std::make_unique<RuleCommand>(); }

}  // namespace leaf
