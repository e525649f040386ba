#include <algorithm>
#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/class_lists/class_list.hpp"
#include "judge/command_line/file_arguments.hpp"
#include "judge/commands/judge_commands.hpp"
#include "judge/contest/contest.hpp"
#include "judge/contest/invitations.hpp"
#include "judge/contest/output_guard.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/contest/schedule.hpp"
#include "judge/contest/site_address.hpp"
#include "judge/formats/translations.hpp"
#include "judge/intake/enrolment.hpp"
#include "judge/letters/letters.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/text.hpp"
#include "judge/tasks/contest_at.hpp"

namespace leaf {
namespace {

const std::string own_machine = "http://127.0.0.1:8080/";

class InviteCommand final : public Command {
 public:
  InviteCommand() : Command("invite", "Print private links to the submission site") {}

  void declare(Options& options) override {
    options.argument("CONTEST", contest_, "The contest folder");
    options.arguments("ENTRANT", entrants_, "Entrants' IDs, addresses or names").is_required =
        false;
    options.text("--list", "FILE", list_,
                 "A class list: IDs, CSV, .xlsx or .ods; - is standard input");
    declare_list_choices(options);
    options.text("--url", "URL", url_,
                 "The site's address (default: the last public one, or " + own_machine + ')');
    options.text("-o,--output", "DIR", output_, "Also write each link as a draft e-mail there");
    options.text("--from", "ADDRESS", from_,
                 "The drafts' sender (default: left to the mail program)");
    options.flag("--revoke", revokes_, "End all links of these entrants instead");
    options.flag("--no-links", lists_alone_, "Only put the list's pupils on the class list");
    options.flag("--unlist", unlists_, "Take these pupils off the class list instead");
  }

  ExitCode run(Console& console) override {
    const ContestFolder folder = contest_at(contest_);
    const Settings settings = read_settings(folder);
    const std::vector<RosterLine> listed = read_list(console);
    if (entrants_.empty() && listed.empty()) {
      throw JudgeError("expected entrants, as arguments or in --list, found none");
    }
    if (std::ranges::count(std::array{revokes_, unlists_, lists_alone_, !output_.empty()}, true) >
        1) {
      throw JudgeError(
          revokes_ && !output_.empty()
              ? "expected --revoke or -o, found both"
              : "expected one of --revoke, --unlist, --no-links and -o, found several");
    }
    if (lists_alone_ && !entrants_.empty()) {
      throw JudgeError("expected --no-links with --list alone, found entrants too");
    }
    if (is_dry_run_) {
      enrol(folder, entrants_, listed, Enrolment::dry_run, console.warnings());
      print_pupils(listed, console);
      return ExitCode::success;
    }
    if (!output_.empty()) {
      prepare_output(folder);
    }
    const FolderLock lock(folder.root(), [&] {
      console.note("Waiting for another command that is changing this contest.");
    });
    if (revokes_ || unlists_) {
      withdraw(folder, settings, listed, console);
    } else if (lists_alone_) {
      enrol(folder, {}, listed, Enrolment::list_alone, console.warnings());
      console.note("Listed " + std::to_string(listed.size()) + ", and made no link.");
    } else {
      give_links(folder, settings, listed, console);
    }
    return ExitCode::success;
  }

 private:
  void withdraw(const ContestFolder& folder, const Settings& settings,
                const std::vector<RosterLine>& listed, Console& console) {
    for (const RosterLine& pupil : listed) {
      entrants_.push_back(pupil.id);
    }
    const std::vector<std::string> ids = typed_ids(folder, entrants_, console.warnings());
    if (unlists_) {
      unlist(folder, ids);
      console.note("Took " + std::to_string(ids.size()) +
                   " off the class list; their links and submissions stay.");
      return;
    }
    revoke(folder, read_roster(folder, settings), ids);
    console.note("Revoked the links of " + std::to_string(ids.size()) +
                 " of the entrants; their submissions stay.");
  }

  void give_links(const ContestFolder& folder, const Settings& settings,
                  const std::vector<RosterLine>& listed, Console& console) {
    const bool names_each = entrants_.size() > 1 || !list_.empty();
    if (url_.empty()) {
      url_ = read_site_url(folder).value_or(own_machine);
    }
    const std::vector<Invited> invited =
        enrol(folder, entrants_, listed, Enrolment::with_links, console.warnings());
    if (!contains(url_, "://")) {
      console.warn("--url: expected an address that starts with https:// or http://, found " +
                   url_ + "; these links may not open");
    } else if (!is_local_url(url_)) {
      write_site_url(folder, url_);
    } else if (!output_.empty()) {
      console.warn(
          "these letters point to " + url_ +
          ", which works only on this machine; delete them, and invite again with --url and "
          "the address that \"leaf serve --host 0.0.0.0\" prints or your proxy's");
    }
    for (const Invited& each : invited) {
      console.write((names_each ? each.id + '\t' : "") + link_of(url_, each.token) + '\n');
    }
    if (!output_.empty()) {
      write_letters(folder, settings, invited, console);
    }
  }

  void declare_list_choices(Options& options) {
    const auto columns = [&](const std::string& flag, std::vector<std::string>& target,
                             const std::string& what) {
      const auto store = [&target](const std::string& column) {
        target.push_back(column);
        return !column.empty();
      };
      options.add({Option::Kind::repeated, flag, "COLUMN",
                   "The list's column of " + what +
                       ": a heading, a letter, a number, or none; may be repeated",
                   false, store, "a heading, a letter, a number, or none"});
    };
    options.text("--sheet", "NAME", choices_.sheet, "The workbook's sheet that has the pupils");
    columns("--name-column", choices_.name_columns, "names");
    columns("--address-column", choices_.address_columns, "e-mail addresses");
    columns("--id-column", choices_.id_columns, "IDs");
    options.flag("--dry-run", is_dry_run_, "Print the list's pupils as read, and write nothing");
  }

  std::vector<RosterLine> read_list(Console& console) const {
    if (list_.empty()) {
      if (is_dry_run_ || choices_.has_columns() || !choices_.sheet.empty()) {
        throw JudgeError(
            "expected --list with --dry-run, --sheet or a choice of column, found none");
      }
      return {};
    }
    FileSource source = open_argument(list_);
    ClassList list = parse_class_list(read_all(source, source.name(), largest_small_file),
                                      source.name(), choices_, console.warnings());
    for (const std::string& note : list.notes) {
      console.note(note);
    }
    return std::move(list.pupils);
  }

  static void print_pupils(const std::vector<RosterLine>& pupils, Console& console) {
    for (const RosterLine& pupil : pupils) {
      std::string addresses = is_address(pupil.id) ? pupil.id : "";
      std::string other_ids;
      for (const std::string& alias : pupil.also) {
        std::string& field = is_address(alias) ? addresses : other_ids;
        field += (field.empty() ? "" : ", ") + alias;
      }
      console.write(printable(pupil.id) + '\t' + printable(pupil.name) + '\t' +
                    printable(addresses) + '\t' + printable(other_ids) + '\n');
    }
    console.note("This was a dry run. Nothing was written.");
  }

  // Before any link is made, so that a slip wastes none.
  void prepare_output(const ContestFolder& folder) const {
    check_sender(from_);
    refuse_to_write_into(folder, output_);
    create_folders(output_);
  }

  // A link cannot be printed again, so no earlier letter is replaced.
  void write_letters(const ContestFolder& folder, const Settings& settings,
                     const std::vector<Invited>& invited, Console& console) const {
    const Roster roster = read_roster(folder, settings);
    LetterWriter writer(folder, roster, from_, console.warnings());
    if (!list_folder(output_).empty()) {
      console.warn(output_ +
                   " holds earlier files, which are kept; mind that you send only the right ones");
    }
    for (const auto& [id, listed_name, address, token] : invited) {
      const std::string entrant = roster.entrant_of(id);
      const RosterLine* line = roster.find(entrant);
      // Each member of a team gets a letter of their own.
      const std::string name = id != entrant && !listed_name.empty()
                                   ? listed_name
                                   : (line == nullptr || line->name.empty() ? entrant : line->name);
      const std::string times = times_text(settings, roster, entrant);
      const Blanks blanks = {{"title", printable(settings.title)},
                             {"name", printable(name)},
                             {"link", printable(link_of(url_, token))},
                             {"times", times.empty() ? "" : "\n\n" + times}};
      const Letter letter =
          writer.write(listed_name.empty() ? entrant : id, {address, name},
                       translated(Text::invitation_subject, settings.language, blanks),
                       translated(Text::invitation, settings.language, blanks));
      const Path wanted = Path(output_) / letter.file_name;
      Path path = wanted;
      for (int copy = 2; entry_type(path) != EntryType::absent; ++copy) {
        path = Path(wanted).replace_extension(std::to_string(copy) + wanted.extension().string());
      }
      write_atomically(path, letter.bytes);
    }
    console.note("Wrote the invitations in " + output_ + ". Nothing was sent.");
  }

  std::string contest_;
  std::vector<std::string> entrants_;
  std::string list_;
  ListChoices choices_;
  bool is_dry_run_ = false;
  std::string url_;
  std::string output_;
  std::string from_;
  bool revokes_ = false;
  bool lists_alone_ = false;
  bool unlists_ = false;
};

}  // namespace

std::unique_ptr<Command> invite_command() { return std::make_unique<InviteCommand>(); }

}  // namespace leaf
