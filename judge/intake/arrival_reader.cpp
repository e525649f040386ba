#include "judge/intake/arrival_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>

#include "judge/base/judge_error.hpp"
#include "judge/intake/cms_export.hpp"
#include "judge/intake/mail_arrivals.hpp"
#include "judge/submissions/course_downloads.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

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

// Any other file is loose, and only makes sense with the others of its call.
bool is_named_after_somebody(const Task& task, const Bundle& file) {
  const std::string& name = file.files.front().path;
  return !file.contents.archives.empty() &&
         !task.test_named_by(archive_stem(name).value_or(name), {}).value_or(TestName()).is_exact &&
         !canvas_name(name) && !moodle_name(name);
}

class ArrivalReader {
 public:
  explicit ArrivalReader(Filing& filing)
      : filing_(filing), options_(filing.options()), mail_(filing, arrivals_) {}

  Arrivals run(const std::vector<Path>& paths) {
    bool has_read_all = true;
    for (const Path& path : paths) {
      has_read_all = filing_.guarded([&] { take(path); }) && has_read_all;
    }
    if (options_.message && !mail_.has_met_chosen()) {
      filing_.error(fmt::format("--message: expected the number of a message, found no message {}",
                                *options_.message));
    }
    if (!loose_.source.empty()) {
      filing_.guarded([&] { add(std::move(loose_), false); });
    }
    // With --entrant, all that is not mail makes one attempt, and half of one must not be filed.
    if (!has_read_all && !options_.entrant.empty() &&
        std::erase_if(arrivals_.all, [](const Arrival& each) { return !each.is_mail(); }) > 0) {
      filing_.error("the other files are not filed, because of the error above");
    }
    return std::move(arrivals_);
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
    const std::size_t arrivals_before = arrivals_.all.size();
    Arrival arrival{path.string(), shell_word(path.string())};
    arrival.folder = is_folder ? boost::filesystem::canonical(path).filename().string() : "";
    Bundle& bundle = arrival.bundles.emplace_back();
    bundle.files =
        is_folder ? take_folder(path) : ArrivedFiles{file_on_disk(path, path.filename().string())};
    const std::string folders = mail_folders_above(path, is_folder);
    bundle.contents = filing_.reader().read(
        bundle.files, true,
        [&](const ArrivedFile& file, const std::string& inner_path, ByteSource& content) {
          if (base_name(file.path + inner_path) != message_name) {
            mail_.take(file.source, inner_path, folders + file.path, content);
          }
        });
    if (options_.message) {
      return;
    }
    // Answers that lie among e-mails or a CMS export are not those of the folder's name.
    const bool has_others = arrivals_.all.size() > arrivals_before;
    if (bundle.contents.answers.empty() && (has_others || bundle.contents.has_mail)) {
      filing_.remark_on(bundle.contents);
    } else if (is_folder || is_named_after_somebody(filing_.task(), bundle)) {
      add(std::move(arrival), !has_others);
    } else {
      add_to_loose(arrival);
    }
  }

  // Each submission of a CMS export is an arrival of its own. Returns the other files.
  ArrivedFiles take_folder(const Path& folder) {
    std::vector<ListedFile> listed = list_files(folder);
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
      filing_.guarded(
          [&] { add_submission(folder / submission.user / submission.label, submission); });
    }
    std::erase_if(listed, [&](const ListedFile& file) { return taken.contains(file.place.file); });
    return files_of(listed);
  }

  void add_submission(const Path& folder, const CmsSubmission& submission) {
    Bundle bundle{files_of(submission.files)};
    bundle.contents = filing_.reader().read(bundle.files);
    Claims& claims = arrivals_.claims;
    bundle.claims.assign(
        bundle.contents.answers.size(),
        claims.add({Claim::Kind::answer, "", claims.add({Claim::Kind::user, submission.user})}));
    arrivals_.all.push_back({folder.string(),
                             shell_word(folder.string()),
                             {bundle},
                             "",
                             submission.time,
                             "cms " + submission.label});
  }

  [[nodiscard]] ArrivedFiles files_of(const std::vector<ListedFile>& listed) const {
    ArrivedFiles files;
    for (const auto& [place, type] : listed) {
      if (type == EntryType::file) {
        files.push_back(file_on_disk(place.file, place.own_path));
      } else {
        filing_.warn(place.file.string(), "not filed: it is a link or a special file");
      }
    }
    return files;
  }

  void add_to_loose(const Arrival& file) {
    loose_.source += (loose_.source.empty() ? "" : ", ") + file.source;
    loose_.arguments += (loose_.arguments.empty() ? "" : " ") + file.arguments;
    Bundle& all = loose_.bundles.front();
    const Bundle& one = file.bundles.front();
    const auto append = [](auto& list, const auto& more) {
      list.insert(list.end(), more.begin(), more.end());
    };
    append(all.files, one.files);
    append(all.contents.answers, one.contents.answers);
    append(all.contents.archives, one.contents.archives);
    append(all.contents.remarks, one.contents.remarks);
    all.contents.has_unread_mail = all.contents.has_unread_mail || one.contents.has_unread_mail;
  }

  // With `has_name`, its own name is its outermost claim.
  void add(Arrival arrival, bool has_name) {
    Bundle& bundle = arrival.bundles.front();
    std::vector<AnswerPath> answers = bundle.contents.answers;
    if (arrival.folder.empty() && !options_.splits && options_.entrant.empty() &&
        std::ranges::any_of(answers,
                            [](const AnswerPath& answer) { return is_cms_path(answer.path); })) {
      throw JudgeError(located(
          arrival.source, 0,
          "expected one entrant's archive, found a CMS export; unpack it, and import the folder"));
    }
    arrival.folder = has_name ? arrival.folder : "";
    for (AnswerPath& answer : answers) {
      answer.path.insert(0, arrival.folder.empty() ? "" : arrival.folder + '/');
    }
    Claims& claims = arrivals_.claims;
    bundle.claims = add_path_claims(claims, has_name ? no_claim : claims.add({}), answers,
                                    filing_.task(), filing_.reader().test_ids, options_.splits);
    arrivals_.all.push_back(std::move(arrival));
  }

  Filing& filing_;
  const ImportOptions& options_;
  Arrivals arrivals_;
  MailArrivals mail_;
  Arrival loose_{"", "", {Bundle()}};
};

}  // namespace

Arrivals read_arrivals(Filing& filing, const std::vector<Path>& paths) {
  return ArrivalReader(filing).run(paths);
}

}  // namespace leaf
