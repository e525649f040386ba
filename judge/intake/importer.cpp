#include "judge/intake/importer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <set>

#include "judge/intake/cms_export.hpp"
#include "judge/intake/mail.hpp"
#include "judge/intake/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/submissions/judging.hpp"
#include "judge/submissions/unpacking.hpp"

namespace leaf {
namespace {

class Importer {
 public:
  Importer(const ContestFolder& folder, const ImportOptions& options, const ImportLog& log)
      : folder_(folder), settings_(read_settings(folder)), options_(options), log_(log) {}

  void run(const std::vector<Path>& paths) {
    for (const Path& path : paths) {
      guarded([&] { take(path); });
    }
    // One of these paths could not be read, and half an attempt must not be filed.
    if (!gathered_.empty() && !has_failed_) {
      guarded([&] {
        file(gathered_sources_, gathered_, {options_.entrant, now_, "", "", Claim::stated});
      });
    } else if (!gathered_.empty()) {
      log_.on_error(gathered_sources_ + ": not filed, because of the error above");
    }
  }

 private:
  void guarded(const std::function<void()>& step) {
    try {
      step();
    } catch (const JudgeError& error) {
      has_failed_ = true;
      log_.on_error(error.what());
    }
  }

  void take(const Path& path) {
    const EntryType type = target_type(path);
    if (type == EntryType::folder) {
      take_folder(path);
    } else if (type != EntryType::file) {
      throw JudgeError(located(path.string(), 0,
                               type == EntryType::absent
                                   ? "expected a file or a folder, found nothing"
                                   : "expected a file or a folder, found a device or a pipe"));
    } else if (is_mail_file(path)) {
      take_mails(path);
    } else {
      const std::string name = path.filename().string();
      const std::string stem = archive_stem(name).value_or("");
      take_files(path, {{{path, 0, "", name}}}, test_named_by(stem, {}) ? "" : stem);
    }
  }

  void take_folder(const Path& path) {
    const std::vector<ListedFile> files = list_files(path);
    std::set<Path> taken;
    for (const ListedFile& file : files) {
      if (file.type == EntryType::file && !is_clutter(file.place.own_path) &&
          file.place.file.filename() != std::string(message_name) &&
          is_mail_file(file.place.file)) {
        taken.insert(file.place.file);
        guarded([&] { take_mails(file.place.file); });
      }
    }
    for (const CmsSubmission& submission :
         cms_submissions(options_.entrant.empty() ? files : std::vector<ListedFile>())) {
      for (const ListedFile& file : submission.files) {
        taken.insert(file.place.file);
      }
      guarded([&] {
        file((path / submission.user / submission.label).string(), submission.files,
             {entrant_id_for(submission.user), submission.time.value_or(now_), "",
              "cms " + submission.label, Claim::stated});
      });
    }
    if (taken.empty()) {
      take_files(path, files, boost::filesystem::canonical(path).filename().string());
      return;
    }
    for (const ListedFile& file : files) {
      if (!taken.contains(file.place.file) && !is_clutter(file.place.own_path)) {
        log_.on_warning(
            located(file.place.file.string(), 0,
                    "not filed: it is no part of the e-mails or the CMS export around it"));
      }
    }
  }

  void take_files(const Path& source, const std::vector<ListedFile>& files,
                  const std::string& own_name) {
    if (files.empty()) {
      throw JudgeError(
          located(source.string(), 0, "expected files to import, found an empty folder"));
    }
    if (!options_.entrant.empty()) {
      gathered_.insert(gathered_.end(), files.begin(), files.end());
      gathered_sources_ += (gathered_sources_.empty() ? "" : ", ") + source.string();
    } else if (own_name.empty()) {
      throw JudgeError(located(source.string(), 0, "expected --entrant to say whose file this is"));
    } else {
      refuse_several_people(source, files);
      file(source.string(), files, {entrant_id_for(own_name), now_, "", "", Claim::file_name});
    }
  }

  // A class's folder or archive must not become one entrant, with everybody's best.
  void refuse_several_people(const Path& source, const std::vector<ListedFile>& files) const {
    std::set<Path> homes;
    bool is_export = false;
    for (const ListedFile& file : files) {
      const auto look = [&](const Member& member, ByteSource& /*content*/) {
        if (test_named_by(member.name, {}) &&
            !is_clutter(file.place.own_path + member.inner_path)) {
          homes.insert(Path(file.place.own_path + member.inner_path).parent_path());
          is_export = is_export || is_cms_path(member.name);
        }
      };
      if (file.type == EntryType::file) {
        unpack(file.place.file, settings_.max_unpacked_size,
               {look, [](const Member&, const Finding&) {}});
      }
    }
    if (is_export) {
      throw JudgeError(located(
          source.string(), 0,
          "expected one entrant's archive, found a CMS export; unpack it, and import the folder"));
    }
    if (homes.size() > 1) {
      throw JudgeError(
          located(source.string(), 0,
                  "expected one entrant's files, found answers in several folders or archives; "
                  "import those separately, or say with --entrant that they are one person's"));
    }
  }

  void take_mails(const Path& path) {
    int number = 0;
    read_mails(path, [&](const Mail& mail) {
      ++number;
      const bool is_in_mbox = mail.bytes.starts_with("From ");
      guarded([&] {
        take_mail(
            is_in_mbox ? fmt::format("{} (message {})", path.string(), number) : path.string(),
            mail);
      });
    });
  }

  void take_mail(const std::string& source, const Mail& mail) {
    if (mail.address.empty() && options_.entrant.empty()) {
      throw JudgeError(located(source, 0,
                               "expected an e-mail with one sender in its From header; name the "
                               "entrant with --entrant"));
    }
    if (mail.attachments.empty()) {
      log_.on_warning(
          located(source, 0, "not filed: the e-mail from " + mail.address + " has no attachment"));
      return;
    }
    const std::optional<Time> time = mail.received ? mail.received : mail.dated;
    if (!mail.received && !options_.time) {
      log_.on_warning(
          located(source, 0,
                  mail.dated ? "has no receiving server's time, so the sender's own Date is used"
                             : "has no time, so the present is used"));
    }
    if (mail.has_forwarded_files && options_.entrant.empty()) {
      log_.on_warning(located(source, 0,
                              "has forwarded files, which count for " + mail.address +
                                  " and not for their first senders"));
    }
    AttemptDraft draft(folder_);
    for (const Attachment& attachment : mail.attachments) {
      draft.start_file(attachment.name);
      draft.append(attachment.bytes);
    }
    draft.keep_message(mail.bytes);
    const bool is_from_sender = options_.entrant.empty();
    commit(
        source, draft,
        {is_from_sender ? entrant_id_for(mail.address) : options_.entrant, time.value_or(now_),
         is_from_sender ? mail.sender_name : "", mail.address + ' ' + (time ? iso_time(*time) : ""),
         is_from_sender ? Claim::sender : Claim::stated});
  }

  void file(const std::string& source, const std::vector<ListedFile>& files,
            const Provenance& provenance) {
    AttemptDraft draft(folder_);
    for (const ListedFile& listed : files) {
      if (listed.type != EntryType::file) {
        log_.on_warning(
            located(listed.place.file.string(), 0, "not filed: it is a link or a special file"));
        continue;
      }
      FileSource content(listed.place.file.string());
      const Path own_path = listed.place.own_path;
      draft.add_file(own_path.filename().string(), content, own_path.parent_path());
    }
    commit(source, draft, provenance);
  }

  void commit(const std::string& source, AttemptDraft& draft, Provenance provenance) const {
    if (options_.time) {
      provenance.time = *options_.time;
      provenance.mark = provenance.mark.value_or("") + " at " + iso_time(provenance.time);
    }
    const Filed filed = draft.commit(provenance);
    log_.on_imported({source, filed});
    if (!filed.is_latest && settings_.keep == Keep::last && provenance.mark == "") {
      log_.on_warning(located(
          source, 0,
          "is the same as an older attempt, so a later one still counts; --time files it anew"));
    }
    if (const Timing timing = timing_of(settings_, provenance.time);
        filed.is_new && timing != Timing::on_time) {
      log_.on_warning(
          located(source, 0,
                  fmt::format("{} is {}, so this attempt is not counted; --time gives another time",
                              iso_time(provenance.time),
                              timing == Timing::late ? "after the close" : "before the opening")));
    }
  }

  const ContestFolder& folder_;
  Settings settings_;
  const ImportOptions& options_;
  const ImportLog& log_;
  Time now_ = current_time();
  std::vector<ListedFile> gathered_;
  std::string gathered_sources_;
  bool has_failed_ = false;
};

}  // namespace

void import_paths(const ContestFolder& folder, const std::vector<Path>& paths,
                  const ImportOptions& options, const ImportLog& log) {
  if (!options.entrant.empty()) {
    check_entrant_id(options.entrant);
  }
  Importer importer(folder, options, log);
  remove_abandoned_drafts(folder);
  importer.run(paths);
}

}  // namespace leaf
