#include <fmt/format.h>

#include "judge/base/judge_error.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/commands/open_questions.hpp"
#include "judge/formats/text_table.hpp"
#include "judge/intake/importer.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

void print_summary(const Task& task, const ImportSummary& summary, bool is_dry_run,
                   Console& console) {
  TextTable table("llrrl");
  table.add_heading({"Entrant", "Name", "New", "Already filed", "Tests found"});
  int fresh = 0;
  int old = 0;
  for (const auto& [entrant, row] : summary.entrants) {
    table.add_row({{entrant},
                   {row.name},
                   {std::to_string(row.new_attempts)},
                   {std::to_string(row.old_attempts)},
                   {list_tests(task, {row.tests.begin(), row.tests.end()})}});
    fresh += row.new_attempts;
    old += row.old_attempts;
  }
  if (!summary.entrants.empty()) {
    console.write('\n' + table.render(console.has_colour()) + '\n');
  }
  console.print(fmt::format("{}: {} new, {} filed before, for {} entrant{}.",
                            is_dry_run ? "Dry run, and nothing is written" : "Attempts", fresh, old,
                            summary.entrants.size(), summary.entrants.size() == 1 ? "" : "s"));
  for (const auto& [reason, count] : summary.passed_over) {
    console.print(fmt::format("Passed over, as {}: {}.", reason, count));
  }
  for (const auto& [label, entrant] : summary.loose_matches) {
    console.print(fmt::format("Matched without accents, spaces or word order: \"{}\" is {}.", label,
                              entrant));
  }
  if (summary.held > 0) {
    console.print(fmt::format("Held back until you say whose they are: {}.", summary.held),
                  Style::bad);
  }
  if (summary.errors > 0) {
    console.print(fmt::format("Not filed, and waiting for you: {}. The errors say what to type.",
                              summary.errors),
                  Style::bad);
  }
}

std::string summary_json(const ImportSummary& summary) {
  Json entrants = Json::array();
  for (const auto& [entrant, row] : summary.entrants) {
    entrants.push_back({{"entrant", printable(entrant)},
                        {"name", printable(row.name)},
                        {"new", row.new_attempts},
                        {"already_filed", row.old_attempts},
                        {"tests", row.tests}});
  }
  Json matches = Json::array();
  for (const auto& [label, entrant] : summary.loose_matches) {
    matches.push_back({{"label", printable(label)}, {"entrant", printable(entrant)}});
  }
  int passed_over = 0;
  for (const auto& [reason, count] : summary.passed_over) {
    passed_over += count;
  }
  return json_text({{"entrants", entrants},
                    {"loose_matches", matches},
                    {"passed_over", passed_over},
                    {"held", summary.held},
                    {"errors", summary.errors},
                    {"open_questions", summary.questions.size()}});
}

class ImportCommand final : public Command {
 public:
  ImportCommand() : Command("import", "File e-mails, archives and folders as submissions") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.arguments("FILE", files_,
                      "E-mails, mailboxes, archives, folders, loose files, or a course's download");
    options.text("--entrant", "ID", options_.entrant,
                 "Whose they are, by ID, address or name (default: as the files say)");
    options.flag("--split", options_.splits,
                 "Take the names of folders and files, and forwarded senders, for entrants");
    options.number("--message", "N", options_.message, 1, 1'000'000'000,
                   "Take only this message of a mailbox, even if it would be passed over");
    options.text("--time", "TIME", time_,
                 "When they came (default: as the mail server says, or now)");
    options.flag("--dry-run", options_.is_dry_run, "Show what would be filed, and write nothing");
    options.flag("--json", as_json_, "Print only the summary, as JSON");
  }

  ExitCode run(Console& console) override {
    if (options_.splits && !options_.entrant.empty()) {
      throw JudgeError("expected --split or --entrant, found both");
    }
    if (options_.message &&
        (files_.size() > 1 || target_type(files_.front()) == EntryType::folder)) {
      throw JudgeError("expected one file with --message, found several");
    }
    const auto on_imported = [&](const Imported& imported) {
      if (as_json_) {
        return;
      }
      const std::string when =
          imported.is_new ? (options_.is_dry_run ? "would be " : "") : "already ";
      console.print(fmt::format("{}: {}{} as {}{}", imported.source, when,
                                imported.is_held ? "held" : "filed", imported.id,
                                imported.attempt.empty() ? "" : '/' + imported.attempt),
                    imported.is_new ? Style::plain : Style::faint);
    };
    const ContestFolder folder = contest_at(contest_);
    if (!time_.empty()) {
      options_.time = read_settings(folder).zone.moment_of(time_, "--time");
    }
    const ImportSummary summary =
        import_paths(folder, {files_.begin(), files_.end()}, options_,
                     {on_imported, [&](const std::string& message) { console.warn(message); },
                      [&](const std::string& message) { console.error(message); }});
    if (as_json_) {
      console.write(summary_json(summary));
    } else {
      print_summary(folder.task(), summary, options_.is_dry_run, console);
      tell_questions(folder, summary.questions, console);
    }
    return summary.errors + summary.held == 0 ? ExitCode::success : ExitCode::fault;
  }

 private:
  std::string contest_;
  std::vector<std::string> files_;
  std::string time_;
  ImportOptions options_;
  bool as_json_ = false;
};

}  // namespace

std::unique_ptr<Command> import_command() { return std::make_unique<ImportCommand>(); }

}  // namespace leaf
