#include "judge/intake/mail_arrivals.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/rules/explanation.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/submissions/file_names.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// One message, with those that it forwards.
class MessageImport {
 public:
  // `arguments` pick this message on a command line.
  MessageImport(Filing& filing, std::string source, std::string arguments, std::string_view bytes,
                Mail mail, MailImport::Guises& guises)
      : filing_(filing),
        guises_(guises),
        source_(std::move(source)),
        arguments_(std::move(arguments)),
        mail_(std::move(mail)),
        whole_{source_, {}} {
    whole_.time = mail_.received ? mail_.received : mail_.dated;
    whole_.mark = mail_.sender.address + ' ' + (whole_.time ? iso_time(*whole_.time) : "");
    whole_.message = bytes;
    gather(mail_, nullptr);
  }

  void run() {
    if (std::ssize(whole_.files) > most_archive_entries) {
      fail(fmt::format("it has more than {} attachments", most_archive_entries));
    }
    survey_ = filing_.surveyor().survey(whole_.files, true);
    const ImportOptions& options = filing_.options();
    // A message that is filed already stays with the entrant that it was filed under.
    if (survey_.answers.empty()) {
      report_no_answer();
    } else if (!options.entrant.empty()) {
      whole_.id = filing_.known().spelling_of(options.entrant);
      file(whole_);
    } else if (is_declared({mail_.recipient, ""}) && !is_declared(mail_.sender) &&
               !mail_.received) {
      filing_.pass_over(
          source_,
          fmt::format("it went from {} to the entrant {}. To file it all the same: {}",
                      mail_.sender.address, mail_.recipient,
                      filing_.command(arguments_ + " --entrant ID")),
          reason_to_skip_label("sent"));
    } else if (options.splits || !filing_.report_if_filed(whole_, survey_)) {
      std::ranges::for_each(envelopes_, [&](const Envelope& envelope) { attribute(envelope); });
      file_handovers();
    }
  }

 private:
  // The attachments of the message itself, or of one that it forwards.
  struct Envelope {
    const Mail* mail;
    Correspondent sender;
    ArrivedFiles files;
  };

  void gather(Mail& mail, const Correspondent* forwarder) {
    const Correspondent sender =
        mail.sender.address.empty() && forwarder != nullptr ? *forwarder : mail.sender;
    ArrivedFiles files;
    for (MailAttachment& attachment : mail.attachments) {
      const std::string name(base_name(attachment.name));
      files.push_back(file_in_memory(std::move(attachment.bytes), name, source_ + '/' + name));
    }
    whole_.files.insert(whole_.files.end(), files.begin(), files.end());
    unread_.insert(unread_.end(), mail.unread.begin(), mail.unread.end());
    envelopes_.push_back({&mail, sender, std::move(files)});
    for (Mail& inner : mail.forwarded) {
      gather(inner, &sender);
    }
  }

  [[noreturn]] void fail(const std::string& reason) const {
    throw JudgeError(located(source_, 0, "not filed: " + reason));
  }

  void report_no_answer() {
    filing_.remark_on(survey_);
    if (unread_.empty() && mail_.has_link) {
      unread_.emplace_back(
          "it has a link, which leaf does not follow; ask the sender to attach the files, or "
          "download them and use --entrant");
    }
    std::string reason =
        fmt::format("no answer was found in the e-mail from {}{}",
                    mail_.sender.address.empty() ? "an unknown sender" : mail_.sender.address,
                    whole_.files.empty() ? ", which has no attachment" : "");
    for (const std::string& unread : unread_) {
      reason += "; " + unread;
    }
    filing_.pass_over(source_, reason, std::string(no_answer));
  }

  [[nodiscard]] bool are_one(const std::string& a, const std::string& b) const {
    return filing_.roster().entrant_of(a) == filing_.roster().entrant_of(b);
  }

  [[nodiscard]] bool is_declared(const Correspondent& who) const {
    return !who.address.empty() && filing_.known().is_declared(filing_.id_for(who.address));
  }

  void hold(const std::string& reason, const std::string& with_split, const Correspondent& sender) {
    is_whole_ = false;
    const std::string id = sender.address.empty() ? "ID" : shell_word(sender.address);
    filing_.error(located(
        source_, 0,
        "not filed: " + reason +
            (with_split.empty()
                 ? ""
                 : fmt::format(". {}: {}", with_split, filing_.command(arguments_ + " --split"))) +
            fmt::format(". If it is all one entrant's: {}",
                        filing_.command(arguments_ + " --entrant " + id))));
  }

  void attribute(const Envelope& envelope) {
    const Contents survey =
        envelopes_.size() == 1 ? survey_ : filing_.surveyor().survey(envelope.files, true);
    if (survey.answers.empty()) {
      return;
    }
    if (envelope.mail != &mail_ && envelope.sender.address == mail_.recipient &&
        envelope.sender.address != mail_.sender.address) {
      is_whole_ = false;
      filing_.pass_over(source_, "the message that it forwards is your own");
      return;
    }
    Division division =
        divide("", envelope.files, survey, filing_.surveyor(), filing_.known(),
               filing_.options().splits && !forwards_in_text(envelope) && names_several(survey));
    // One pupil may well name a file as a course system would.
    if (division.shares.empty() ||
        (division.shares.size() == 1 && division.shares.front().course)) {
      attribute_to_sender(envelope, envelope.files, survey);
      return;
    }
    std::ranges::for_each(division.faults, [&](const std::string& fault) { filing_.error(fault); });
    const std::vector<std::string> ids = filing_.ids_for(division.shares);
    for (std::size_t index = 0; index < ids.size(); ++index) {
      Share& share = division.shares[index];
      add({share.source,
           std::move(share.files),
           ids[index],
           {},
           share.owner,
           "",
           {},
           share.course ? share.course->account() : ""},
          envelope);
    }
    const Contents rest = filing_.surveyor().survey(division.rest);
    if (rest.answers.empty()) {
      unused_.remarks.insert(unused_.remarks.end(), rest.remarks.begin(), rest.remarks.end());
    } else if (is_declared(envelope.sender)) {
      attribute_to_sender(envelope, division.rest, rest);
    } else {
      hold(fmt::format(
               "it has entrants' files, and others such as {} that match nobody in the roster",
               rest.answers.front().path),
           "If their names are entrants'", envelope.sender);
    }
  }

  [[nodiscard]] bool names_several(const Contents& survey) const {
    return !PathLabels(survey.answers, filing_.surveyor().test_ids).people().empty();
  }

  // Whom a forward in the text, or a form's Reply-To, says that the files are from.
  [[nodiscard]] Correspondent quoted_in(const Envelope& envelope) const {
    Correspondent quoted = envelope.mail->quoted_sender;
    if (quoted.address.empty() && squashed(quoted.name) != squashed(envelope.sender.name)) {
      const std::set<std::string> named = filing_.known().named(quoted.name);
      quoted.address = named.size() == 1 ? *named.begin() : quoted.name;
    }
    const Correspondent reply_to{envelope.mail->reply_to, ""};
    return quoted.address.empty() && is_declared(reply_to) && !is_declared(envelope.sender)
               ? reply_to
               : quoted;
  }

  // One address under changing names may be a teacher or a service that passes on several pupils.
  void note_guise(const Envelope& envelope, const Correspondent& sender, const std::string& label) {
    const std::array<std::string, 3> guise = {sender.name, envelope.mail->reply_to, label};
    auto& known = guises_[sender.address];
    for (std::size_t part = 0; part < guise.size(); ++part) {
      if (!known.at(part).empty() && !guise.at(part).empty() &&
          squashed(known.at(part)) != squashed(guise.at(part))) {
        notes_.push_back(
            fmt::format("{} has sent answers as \"{}\" and as \"{}\", and all count for that "
                        "address. If those are several "
                        "people, remove its folder, and file each message with --entrant",
                        sender.address, known.at(part), guise.at(part)));
        break;
      }
    }
    known = guise;
  }

  [[nodiscard]] bool forwards_in_text(const Envelope& envelope) const {
    const std::string quoted = quoted_in(envelope).address;
    return !quoted.empty() && quoted != mail_.recipient &&
           !are_one(quoted, envelope.sender.address);
  }

  void attribute_to_sender(const Envelope& envelope, const ArrivedFiles& files,
                           const Contents& survey) {
    Correspondent sender = envelope.sender;
    // Text cannot show whether the files were forwarded with it, or added to it.
    if (const Correspondent quoted = quoted_in(envelope); forwards_in_text(envelope)) {
      if (filing_.options().splits || (is_declared(quoted) && !is_declared(sender))) {
        sender = quoted;
      } else if (!is_declared(sender) || is_declared(quoted)) {
        hold(fmt::format("{} forwards a message from {}", sender.address, quoted.address),
             "If the answers are from " + quoted.address, sender);
        return;
      }
    }
    if (sender.address.empty()) {
      hold("expected an e-mail with one sender in its From header, or behind its mailing list", "",
           sender);
      return;
    }
    if (const PathLabels labels(survey.answers, filing_.surveyor().test_ids);
        !labels.people().empty()) {
      const std::string doubt =
          fmt::format("the e-mail from {} has answers under several names ({})", sender.address,
                      list_people(labels.people()));
      if (!is_declared(sender) && labels.has_several_names()) {
        hold(doubt, "If those are entrants", sender);
        return;
      }
      filing_.warn(source_, doubt + ", and all count for that entrant");
    } else if (!is_declared(sender)) {
      note_guise(envelope, sender, labels.sole());
    }
    const bool is_own_message = sender.address == envelope.sender.address;
    const std::string_view bytes = envelope.mail == &mail_ ? whole_.message : envelope.mail->bytes;
    add({source_,
         files,
         filing_.id_for(sender.address),
         {},
         sender.address,
         sender.name,
         is_own_message ? bytes : ""},
        envelope);
  }

  // The handover's mark is who it is said to be from. A forwarder could forge any inner time.
  void add(Handover handover, const Envelope& envelope) {
    const bool is_relayed =
        mail_.sender.address.empty() || !are_one(handover.id, filing_.id_for(mail_.sender.address));
    if (is_relayed && is_declared(mail_.sender) && !filing_.options().splits) {
      hold(fmt::format("the entrant {} sends answers in the name of {}", mail_.sender.address,
                       handover.mark),
           "To file them for " + handover.mark, mail_.sender);
      return;
    }
    if (is_relayed) {
      const bool has_own_time = envelope.mail != &mail_ && envelope.mail->received &&
                                envelope.mail->received != whole_.time && !filing_.options().time;
      notes_.push_back(
          fmt::format("{} passed on the answers of {}{}", mail_.sender.address, handover.id,
                      has_own_time ? fmt::format(". They are dated by the forwarding; their own "
                                                 "message says {}, which --time can give",
                                                 iso_time(*envelope.mail->received))
                                   : ""));
    }
    handover.time = whole_.time;
    handover.origin = filing_.options().splits ? digest_of(whole_.files, whole_.mark) : "";
    handover.mark = whole_.mark + " for " + handover.mark;
    handovers_.push_back(std::move(handover));
  }

  void file_handovers() {
    const int filed_before = filing_.new_attempts();
    if (is_whole_ && !handovers_.empty() &&
        std::ranges::all_of(handovers_, [&](const Handover& each) {
          return are_one(each.id, handovers_.front().id);
        })) {
      whole_.id = handovers_.front().id;
      whole_.sender_name = handovers_.front().sender_name;
      file(whole_);
    } else {
      filing_.remark_on(unused_);
      for (const Handover& handover : handovers_) {
        filing_.guarded([&] { file(handover); });
      }
    }
    for (const std::string& note :
         filing_.new_attempts() > filed_before ? notes_ : std::vector<std::string>()) {
      filing_.warn(source_, note);
    }
  }

  void file(const Handover& handover) {
    const int filed_before = filing_.new_attempts();
    filing_.file(handover, filing_.surveyor().survey(handover.files));
    if (filing_.new_attempts() == filed_before) {
      return;
    }
    if (!mail_.received && !filing_.options().time) {
      filing_.warn(source_, mail_.dated
                                ? "has no receiving server's time, so the sender's own Date is used"
                                : "has no time, so the present is used");
    }
    for (const std::string& unread : std::exchange(unread_, {})) {
      filing_.warn(source_, unread);
    }
  }

  Filing& filing_;
  MailImport::Guises& guises_;
  std::string source_;
  std::string arguments_;
  Mail mail_;
  Handover whole_;
  Contents survey_;
  std::vector<Envelope> envelopes_;
  std::vector<std::string> unread_;

  std::vector<Handover> handovers_;
  // False once some answers are left out.
  bool is_whole_ = true;
  Contents unused_;
  std::vector<std::string> notes_;
};

}  // namespace

void MailImport::take(const std::string& file, const std::string& inner_path,
                      const std::string& folders, ByteSource& content) {
  number_ = std::exchange(file_, file) == file ? number_ : 0;
  split_mailbox(content, [&](const StoredMessage& message) {
    ++number_;
    if (number_ == filing_.options().message.value_or(number_)) {
      has_met_chosen_ = true;
      filing_.guarded([&] { take_message(inner_path, folders, message); });
    }
  });
}

void MailImport::take_message(const std::string& inner_path, const std::string& folders,
                              const StoredMessage& message) {
  const bool is_chosen = filing_.options().message.has_value();
  const bool is_one_of_several = message.is_in_mailbox || !inner_path.empty();
  const std::string source =
      file_ + inner_path + (is_one_of_several ? fmt::format(" (message {})", number_) : "");
  const std::string choice = fmt::format("{} --message {}", shell_word(file_), number_);
  if (message.is_too_large) {
    throw JudgeError(
        located(source, 0,
                "not filed: expected a message of at most " + describe_size(largest_message) +
                    ", found a larger one; save its attachments, and import them with --entrant"));
  }
  if (const int line = line_of_other_message(message.bytes)) {
    filing_.warn(source,
                 fmt::format("its line {} may start another message. If that one is not filed, "
                             "make \"From -\" the first line of both, and import the file again",
                             line));
  }
  std::optional<Mail> mail = reader_.read(message.bytes);
  const bool has_files = mail && !(mail->attachments.empty() && mail->forwarded.empty());
  const std::string advice = has_files ? fmt::format(" (from {}). To file it all the same: {}",
                                                     mail->sender.address, filing_.command(choice))
                                       : "";
  for (const std::string& reason : {reason_to_skip_folder(folders + inner_path),
                                    message.reason_to_skip, mail ? mail->reason_to_skip : ""}) {
    if (!reason.empty() && !is_chosen) {
      filing_.pass_over(source, reason + advice, reason);
      return;
    }
  }
  if (!mail) {
    throw JudgeError(located(source, 0,
                             "not filed: it cannot be read as an e-mail; save any attachments, and "
                             "import them with --entrant"));
  }
  MessageImport(filing_, source, is_one_of_several || is_chosen ? choice : shell_word(file_),
                message.bytes, std::move(*mail), guises_)
      .run();
}

}  // namespace leaf
