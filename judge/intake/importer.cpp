#include "judge/intake/importer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>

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
      guarded([&] { file(gathered_sources_, gathered_, {options_.entrant, now_, "", "", false}); });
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
      if (options_.entrant.empty() && !stem.empty()) {
        refuse_packed_export(path);
      }
      take_files(path, {{{path, 0, "", name}}}, test_named_by(stem, {}) ? "" : stem);
    }
  }

  void take_folder(const Path& path) {
    const std::vector<ListedFile> files = list_files(path);
    const auto is_mail = [](const ListedFile& file) {
      return file.type == EntryType::file && is_mail_file(file.place.file);
    };
    const auto is_mail_or_clutter = [&](const ListedFile& file) {
      return is_clutter(file.place.own_path) || is_mail(file);
    };
    if (std::ranges::any_of(files, is_mail) && std::ranges::all_of(files, is_mail_or_clutter)) {
      for (const ListedFile& file : files) {
        guarded([&] { is_mail(file) ? take_mails(file.place.file) : void(); });
      }
      return;
    }
    const std::vector<CmsSubmission> submissions =
        options_.entrant.empty() ? cms_submissions(files) : std::vector<CmsSubmission>();
    for (const CmsSubmission& submission : submissions) {
      guarded([&] {
        file((path / submission.user / submission.label).string(), submission.files,
             {entrant_id_for(submission.user), submission.time.value_or(now_), "",
              "cms " + submission.label, false});
      });
    }
    if (submissions.empty()) {
      take_files(path, files, boost::filesystem::canonical(path).filename().string());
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
      file(source.string(), files, {entrant_id_for(own_name), now_, "", "", true});
    }
  }

  // Filed as it is, it would make all of its users one entrant.
  void refuse_packed_export(const Path& archive) const {
    bool is_export = false;
    const auto look = [&](const Member& member, ByteSource& /*content*/) {
      is_export = is_export || is_cms_path(member.name);
    };
    unpack(archive, settings_.max_unpacked_size, {look, [](const Member&, const Finding&) {}});
    if (is_export) {
      throw JudgeError(located(
          archive.string(), 0,
          "expected one entrant's archive, found a CMS export; unpack it, and import the folder"));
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
    AttemptDraft draft(folder_);
    for (const Attachment& attachment : mail.attachments) {
      draft.start_file(attachment.name);
      draft.append(attachment.bytes);
    }
    draft.keep_message(mail.bytes);
    const bool is_from_sender = options_.entrant.empty();
    commit(source, draft,
           {is_from_sender ? entrant_id_for(mail.address) : options_.entrant, time.value_or(now_),
            is_from_sender ? mail.sender_name : "", time ? iso_time(*time) : "", false});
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
    log_.on_imported({source, provenance.entrant, filed});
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
