#include "judge/intake/contents.hpp"

#include <algorithm>

#include "judge/base/judge_error.hpp"
#include "judge/mail/mailbox.hpp"
#include "judge/mail/tnef.hpp"
#include "judge/submissions/file_roles.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

class FileContents {
 public:
  FileContents(const ContentsReader& reader, const MailHandler& on_mail, Contents& contents)
      : reader_(reader), on_mail_(on_mail), contents_(contents) {}

  void run(const ArrivedFile& file, bool may_be_many) {
    file_ = &file;
    const StoredBytes bytes = file.open();
    const std::string name(base_name(file.path));
    if (is_archive(reader_.unpacking.task, name, bytes.slice(0, PeekedSource::head_size))) {
      contents_.archives.push_back(file.path);
    }
    unpack(name, bytes, may_be_many ? limit_for_many(bytes, reader_.unpacking) : reader_.unpacking,
           {[&](const Member& member, PeekedSource& content) { take(member, content); },
            [&](const Member& member, const ArchiveFault& fault) { take_fault(member, fault); },
            [&](const Member& inner) {
              contents_.archives.push_back(file.path + inner.inner_path);
              return true;
            }});
  }

  bool has_mail = false;
  // The remark on each, after its test.
  std::vector<std::pair<int, std::string>> copied_inputs;

 private:
  void remark(const Member& member, const std::string& text) {
    contents_.remarks.push_back(located(file_->source + member.inner_path, 0, text));
  }

  void take(const Member& member, PeekedSource& content) {
    if (is_clutter(member.name) || is_mail_index(base_name(member.name))) {
      return;
    }
    const std::optional<TestName> named =
        reader_.unpacking.task->test_named_by(member.name, reader_.test_ids);
    if (member.type == EntryType::file && !(named && named->is_exact) &&
        take_mail(member, content)) {
      return;
    }
    const FileRole role =
        role_of(*reader_.unpacking.task, member.name, member.type, content, reader_.test_ids);
    if (role.test) {
      contents_.answers.push_back({file_->path + member.inner_path, *role.test});
    } else if (role.copied_input) {
      copied_inputs.emplace_back(
          *role.copied_input,
          located(file_->source + member.inner_path, 0,
                  describe(*reader_.unpacking.task, {*role.notice, {}, {}, 0, *role.copied_input},
                           Language::en)));
    } else if (role.notice) {
      remark(member, describe(*reader_.unpacking.task, {*role.notice, {}, {}}, Language::en));
    }
  }

  bool take_mail(const Member& member, PeekedSource& content) {
    if (const std::string advice = outlook_advice(member.name, content.head()); !advice.empty()) {
      contents_.has_unread_mail = true;
      remark(member, "not read: it " + advice);
      return true;
    }
    if (!is_mail(member.name, content.head()) && !is_tnef(content.head())) {
      return false;
    }
    if (on_mail_) {
      has_mail = true;
      on_mail_(*file_, member.inner_path, content);
    } else {
      remark(member, "not read: it is mail within other files; save it, and import it by itself");
    }
    return true;
  }

  void take_fault(const Member& member, const ArchiveFault& fault) {
    const Explanation explanation = explain(fault);
    remark(member, explanation.message + ". Tell the sender: " + explanation.hints.front());
  }

  const ContentsReader& reader_;
  const MailHandler& on_mail_;
  Contents& contents_;
  const ArrivedFile* file_ = nullptr;
};

}  // namespace

Contents ContentsReader::read(const ArrivedFiles& files, bool may_be_many,
                              const MailHandler& on_mail) const {
  Contents found;
  FileContents each(*this, on_mail, found);
  // One file that cannot be read must not keep the mail in the others from being filed.
  std::string faults;
  for (const ArrivedFile& file : files) {
    try {
      if (!is_clutter(file.path)) {
        each.run(file, may_be_many);
      }
    } catch (const JudgeError& fault) {
      faults += (faults.empty() ? "" : "; ") + std::string(fault.what());
    }
  }
  if (!faults.empty()) {
    throw JudgeError(faults);
  }
  found.has_mail = each.has_mail;
  for (const auto& [test, remark] : each.copied_inputs) {
    if (std::ranges::count(found.answers, test, &AnswerPath::test) == 0) {
      found.remarks.push_back(remark);
    }
  }
  return found;
}

}  // namespace leaf
