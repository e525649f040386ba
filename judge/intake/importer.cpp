#include "judge/intake/importer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>

#include "judge/intake/attempt_draft.hpp"
#include "judge/intake/cms_export.hpp"
#include "judge/intake/mail_arrivals.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// A folder, an archive, or all the loose files of one call.
struct Arrival {
  std::string source;
  // The paths, as they are typed.
  std::string arguments;
  ArrivedFiles files;
  Contents survey = {};
  // The name of the folder that the files are in.
  std::string folder = {};
  // Whom its own name would give it to.
  std::string name = {};

  void add(const Arrival& other) {
    source += (source.empty() ? "" : ", ") + other.source;
    arguments += (arguments.empty() ? "" : " ") + other.arguments;
    files.insert(files.end(), other.files.begin(), other.files.end());
    const auto append = [](auto& list, const auto& more) {
      list.insert(list.end(), more.begin(), more.end());
    };
    append(survey.answers, other.survey.answers);
    append(survey.archives, other.survey.archives);
    append(survey.remarks, other.survey.remarks);
    survey.has_unread_mail = survey.has_unread_mail || other.survey.has_unread_mail;
  }
};

// What a mail program may have named, above the files that were typed: a Maildir's messages are two
// folders down.
std::string mail_folders_above(const Path& path, bool is_folder) {
  const Path whole =
      boost::filesystem::absolute(path).lexically_normal().remove_trailing_separator();
  const Path folder = is_folder ? boost::filesystem::canonical(whole) : whole.parent_path();
  const bool is_in_maildir = is_one_of(folder.filename().string(), "cur new Messages");
  const bool is_message =
      is_one_of(lower_case(whole.extension().string()), ".eml .emlx") || whole.filename() == "mbox";
  if (!is_folder && !is_in_maildir && !is_message) {
    return "";
  }
  return (is_in_maildir ? folder.parent_path().filename() / folder.filename() : folder.filename())
             .string() +
         '/';
}

class Importer {
 public:
  explicit Importer(Filing& filing) : filing_(filing), options_(filing.options()), mail_(filing) {}

  void run(const std::vector<Path>& paths) {
    bool has_read_all = true;
    for (const Path& path : paths) {
      const bool had_read_all = std::exchange(has_read_all, false);
      filing_.guarded([&] {
        take(path);
        has_read_all = had_read_all;
      });
    }
    if (options_.message && !mail_.has_met_chosen()) {
      filing_.error(fmt::format("--message: expected the number of a message, found no message {}",
                                *options_.message));
    }
    if (!gathered_.files.empty()) {
      filing_.guarded(
          [&] { options_.entrant.empty() ? sort_out(gathered_) : file_for_stated(has_read_all); });
    }
  }

 private:
  void take(const Path& path) {
    const EntryType type = target_type(path);
    if (type != EntryType::file && type != EntryType::folder) {
      throw JudgeError(located(path.string(), 0,
                               type == EntryType::absent
                                   ? "expected a file or a folder, found nothing"
                                   : "expected a file or a folder, found a device or a pipe"));
    }
    const bool is_folder = type == EntryType::folder;
    Arrival arrival{path.string(), shell_word(path.string()), {}};
    bool has_others = false;
    if (is_folder) {
      arrival.name = arrival.folder = boost::filesystem::canonical(path).filename().string();
      has_others = list_folder_into(path, arrival);
    } else {
      arrival.files = {file_on_disk(path, path.filename().string())};
    }
    const int filed_before = filing_.arrivals_with_answers();
    take_mail(mail_folders_above(path, is_folder), arrival);
    if (options_.message) {
      return;
    }
    // Answers that lie among e-mails or a CMS export are not those of the folder's name.
    if (has_others || filing_.arrivals_with_answers() > filed_before) {
      arrival.name.clear();
    } else if (!is_folder && is_named_after_somebody(arrival)) {
      arrival.name = id_in_archive_name(path.filename().string());
    }
    if (arrival.survey.answers.empty() && (has_others || arrival.survey.has_mail)) {
      filing_.remark_on(arrival.survey);
    } else if (!options_.entrant.empty() || (!is_folder && arrival.name.empty())) {
      gathered_.add(arrival);
    } else {
      filing_.guarded([&] { sort_out(arrival); });
    }
  }

  static bool is_named_after_somebody(const Arrival& arrival) {
    const std::string& name = arrival.files.front().path;
    return !arrival.survey.archives.empty() &&
           !test_named_by(archive_stem(name).value_or(name), {}).value_or(TestName()).is_exact &&
           !canvas_name(name) && !moodle_name(name);
  }

  // Files the submissions of a CMS export at once, and says whether there were any.
  bool list_folder_into(const Path& folder, Arrival& arrival) {
    const std::vector<ListedFile> listed = list_files(folder);
    if (listed.empty()) {
      throw JudgeError(
          located(folder.string(), 0, "expected files to import, found an empty folder"));
    }
    std::set<Path> taken;
    for (const CmsSubmission& submission : cms_submissions(
             options_.entrant.empty() && !options_.message ? listed : std::vector<ListedFile>())) {
      for (const ListedFile& file : submission.files) {
        taken.insert(file.place.file);
      }
      filing_.guarded([&] {
        const ArrivedFiles files = parcel_of(submission.files, {});
        filing_.file({(folder / submission.user / submission.label).string(), files,
                      filing_.id_for(submission.user), submission.time, "cms " + submission.label},
                     filing_.surveyor().survey(files));
      });
    }
    arrival.files = parcel_of(listed, taken);
    return !taken.empty();
  }

  [[nodiscard]] ArrivedFiles parcel_of(const std::vector<ListedFile>& listed,
                                       const std::set<Path>& taken) const {
    ArrivedFiles files;
    for (const auto& [place, type] : listed) {
      if (type != EntryType::file) {
        filing_.warn(place.file.string(), "not filed: it is a link or a special file");
      } else if (!taken.contains(place.file)) {
        files.push_back(file_on_disk(place.file, place.own_path));
      }
    }
    return files;
  }

  // Surveys the arrival, and takes its mail on the way.
  void take_mail(const std::string& folders, Arrival& arrival) {
    const auto on_mail = [&](const ArrivedFile& file, const std::string& inner_path,
                             ByteSource& content) {
      if (base_name(file.path + inner_path) != message_name) {
        mail_.take(file.source, inner_path, folders + file.path, content);
      }
    };
    arrival.survey = filing_.surveyor().survey(arrival.files, true, on_mail);
  }

  // All that is not mail makes one attempt, and half of one must not be filed.
  void file_for_stated(bool has_read_all) {
    if (!has_read_all) {
      throw JudgeError(located(gathered_.source, 0, "not filed, because of the error above"));
    }
    filing_.file({gathered_.source, gathered_.files, filing_.known().spelling_of(options_.entrant)},
                 filing_.surveyor().survey(gathered_.files));
  }

  void sort_out(const Arrival& arrival) {
    if (std::ranges::any_of(arrival.survey.answers,
                            [](const AnswerPath& answer) { return is_cms_path(answer.path); }) &&
        arrival.folder.empty() && !options_.splits) {
      throw JudgeError(located(
          arrival.source, 0,
          "expected one entrant's archive, found a CMS export; unpack it, and import the folder"));
    }
    Division division = divide(arrival.folder, arrival.files, arrival.survey, filing_.surveyor(),
                               filing_.known(), options_.splits);
    std::ranges::for_each(division.faults, [&](const std::string& fault) { filing_.error(fault); });
    const std::vector<std::string> ids = filing_.ids_for(division.shares);
    for (std::size_t index = 0; index < ids.size(); ++index) {
      filing_.guarded([&] { file_share(division.shares[index], ids[index]); });
    }
    const Contents rest =
        ids.empty() ? arrival.survey : filing_.surveyor().survey(division.rest, true);
    if (rest.answers.empty()) {
      ids.empty() ? filing_.report_no_answer(arrival.source, rest) : filing_.remark_on(rest);
    } else if (options_.splits && !ids.empty()) {
      throw JudgeError(located(arrival.source, 0,
                               fmt::format("not filed: {} of its answers name nobody, such as {}. "
                                           "Save each entrant's apart, and: {}",
                                           rest.answers.size(), rest.answers.front().path,
                                           filing_.command("FILE --entrant ID"))));
    } else if (!ids.empty()) {
      refuse(
          arrival,
          fmt::format("expected every answer to match somebody, found {} that do not, such as {}",
                      rest.answers.size(), rest.answers.front().path),
          false);
    } else {
      file_by_name(arrival);
    }
  }

  void file_share(const Share& share, const std::string& id) {
    const Contents survey = filing_.surveyor().survey(share.files);
    const int filed_before = filing_.new_attempts();
    filing_.file({share.source,
                  share.files,
                  id,
                  {},
                  "",
                  "",
                  {},
                  share.course ? share.course->account() : ""},
                 survey);
    if (filing_.new_attempts() == filed_before) {
      return;
    }
    if (const PathLabels labels(survey.answers, filing_.surveyor().test_ids);
        !labels.people().empty()) {
      filing_.warn(share.source,
                   fmt::format("has answers under several names ({}), and all count for {}",
                               list_people(labels.people()), id));
    }
    if (share.course && share.course->is_marked_late) {
      filing_.warn(share.source,
                   "Canvas marks it as late; it is dated by this import, or by --time");
    }
  }

  // A name proves nothing: the entrant must be new, or have this very attempt.
  void file_by_name(const Arrival& arrival) {
    const PathLabels labels(arrival.survey.answers, filing_.surveyor().test_ids);
    if (!labels.people().empty()) {
      refuse(arrival,
             "expected one entrant's files, found answers in several folders or under several "
             "names (" +
                 list_people(labels.people()) + ')',
             true);
    }
    if (arrival.name.empty()) {
      throw JudgeError(located(arrival.source, 0,
                               "not filed: expected --entrant to say whose " +
                                   arrival.survey.answers.front().path + " is"));
    }
    const Handover handover{arrival.source, arrival.files, filing_.id_for(arrival.name)};
    const Contents survey = filing_.surveyor().survey(arrival.files);
    if (!filing_.has_attempts(handover.id)) {
      filing_.file(handover, survey);
      warn_of_saved_copies(arrival, handover.id);
    } else if (!filing_.report_if_filed(handover, survey)) {
      throw JudgeError(located(
          arrival.source, 0,
          "not filed: this entrant exists already, and a file's name does not prove whose it is. "
          "If it is theirs: " +
              filing_.command(arrival.arguments + " --entrant " + shell_word(handover.id))));
    }
  }

  // Attachments that several pupils gave one name are saved as "leaf.zip", "leaf (1).zip" and so
  // on.
  void warn_of_saved_copies(const Arrival& arrival, const std::string& id) const {
    std::map<int, std::string> first;
    for (const auto& [path, test] : arrival.survey.answers) {
      const std::string& other = first.emplace(test, path).first->second;
      const bool are_packed_apart = !arrival.folder.empty() &&
                                    archive_stem(parts_of(path).front()) &&
                                    parts_of(path).front() != parts_of(other).front();
      if (path != other && (are_packed_apart || contains(path + other, "(1)"))) {
        filing_.warn(
            arrival.source,
            fmt::format("{} and {} both answer test {}, and both count for {}. If they are several "
                        "people's, remove that entrant's folder, and import each with --entrant",
                        other, path, test, id));
        return;
      }
    }
  }

  [[noreturn]] void refuse(const Arrival& arrival, const std::string& reason,
                           bool may_be_one) const {
    throw JudgeError(located(
        arrival.source, 0,
        fmt::format("not filed: {}. If those names are entrants': {}{}", reason,
                    filing_.command(arrival.arguments + " --split"),
                    may_be_one ? ". If it is all one entrant's: " +
                                     filing_.command(
                                         arrival.arguments + " --entrant " +
                                         (arrival.name.empty() ? "ID" : shell_word(arrival.name)))
                               : "")));
  }

  Filing& filing_;
  const ImportOptions& options_;
  MailImport mail_;
  Arrival gathered_;
};

}  // namespace

ImportSummary import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                           const ImportOptions& options, const ImportLog& log) {
  if (!options.entrant.empty()) {
    check_entrant_id(options.entrant);
  }
  read_settings(folder);
  // Two imports at once would each file the same message. A dry run writes nothing, not even a
  // lock.
  std::optional<FolderLock> lock;
  if (!options.is_dry_run) {
    lock.emplace(
        folder.root(), [&] { log.on_warning("waiting for another import into this contest"); },
        "import");
    remove_abandoned_drafts(folder);
  }
  Filing filing(folder, options, log);
  Importer(filing).run(paths);
  return filing.summary();
}

}  // namespace leaf
