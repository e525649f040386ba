#include <fmt/format.h>

#include "judge/commands/judge_commands.hpp"
#include "judge/intake/importer.hpp"

namespace leaf {
namespace {

class ImportCommand final : public Command {
 public:
  ImportCommand() : Command("import", "File e-mails, archives and folders as submissions") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.arguments("FILE", files_,
                      "E-mails, mailboxes, archives, folders, loose files, or a CMS export");
    options.text("--entrant", "ID", options_.entrant,
                 "Whose they are (default: the sender, or the name of the archive or folder)");
    options.add(
        {Option::Kind::value, "--time", "TIME",
         "When they came (default: as the mail server says, or now)", false,
         [this](const std::string& text) { return (options_.time = parse_time(text)).has_value(); },
         std::string(time_form)});
  }

  ExitCode run(Console& console) override {
    ExitCode code = ExitCode::success;
    const auto on_imported = [&](const Imported& imported) {
      console.print(fmt::format("{}: {} as {}/{}", imported.source,
                                imported.filed.is_new ? "filed" : "already filed",
                                imported.filed.entrant, imported.filed.attempt),
                    imported.filed.is_new ? Style::plain : Style::faint);
    };
    const auto on_error = [&](const std::string& message) {
      console.error(message);
      code = ExitCode::fault;
    };
    import_paths(
        ContestFolder(contest_), {files_.begin(), files_.end()}, options_,
        {on_imported, [&](const std::string& message) { console.warn(message); }, on_error});
    return code;
  }

 private:
  std::string contest_;
  std::vector<std::string> files_;
  ImportOptions options_;
};

}  // namespace

std::unique_ptr<Command> import_command() { return std::make_unique<ImportCommand>(); }

}  // namespace leaf
