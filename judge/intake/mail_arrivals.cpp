#include "judge/intake/mail_arrivals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/base/size_text.hpp"
#include "judge/submissions/unpacking.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

// One message, with those that are attached to it.
class MessageReading {
 public:
  MessageReading(Filing& filing, Spool& spool, const std::string& source, Mail mail,
                 std::string_view bytes)
      : filing_(filing),
        spool_(spool),
        mail_(std::move(mail)),
        bytes_(bytes),
        arrival_{source, ""} {
    arrival_.time = mail_.received ? mail_.received : mail_.dated;
    arrival_.mark = mail_.sender.address + ' ' + (arrival_.time ? iso_time(*arrival_.time) : "");
    gather(mail_, 0);
    if (std::ssize(arrival_.all_files()) > most_archive_entries) {
      throw JudgeError(
          located(source, 0,
                  fmt::format("not filed: it has more than {} attachments", most_archive_entries)));
    }
    for (Bundle& bundle : arrival_.bundles) {
      bundle.contents = filing.reader().read(bundle.files, true);
    }
  }

  // If not, it is reported. `arguments` pick this message on a command line.
  bool has_answers(const std::string& arguments) {
    arrival_.arguments = arguments;
    if (std::ranges::all_of(arrival_.bundles,
                            [](const Bundle& each) { return each.contents.answers.empty(); })) {
      report_no_answer();
      return false;
    }
    if (filing_.options().entrant.empty() && !mail_.received && is_declared(mail_.recipient) &&
        !is_declared(mail_.sender.address)) {
      filing_.pass_over(
          arrival_.source,
          fmt::format("it went from {} to the entrant {}. To file it all the same: {}",
                      mail_.sender.address, mail_.recipient,
                      filing_.command(arguments + " --entrant ID")),
          reason_to_skip_label("sent"));
      return false;
    }
    return true;
  }

  void add_to(Arrivals& arrivals) {
    std::vector<std::size_t> senders;
    for (std::size_t index = 0; index < messages_.size(); ++index) {
      const auto& [mail, outer] = messages_[index];
      Bundle& bundle = arrival_.bundles[index];
      senders.push_back(arrivals.claims.add({Claim::Kind::sender, mail->sender.address,
                                             index == 0 ? no_claim : senders[outer], 0,
                                             mail->sender.name, mail->relay}));
      bundle.message = keep(index == 0 ? bytes_ : mail->bytes, "");
      for (ArrivedFile& file : bundle.files) {
        StoredSource content(file.open());
        file = spool_.keep(content, file.path, file.source);
      }
      if (index == 0 || mail->sender.address != mail_.recipient ||
          mail->sender.address == mail_.sender.address) {
        add_claims(*mail, senders.back(), bundle, arrivals.claims);
      }
    }
    if (!mail_.received && !filing_.options().time) {
      arrival_.notes.insert(arrival_.notes.begin(),
                            mail_.dated
                                ? "has no receiving server's time, so the sender's own Date is used"
                                : "has no time, so the present is used");
    }
    arrivals.all.push_back(std::move(arrival_));
  }

 private:
  void gather(Mail& mail, std::size_t outer) {
    const std::size_t own = messages_.size();
    messages_.emplace_back(&mail, outer);
    Bundle& bundle = arrival_.bundles.emplace_back();
    bundle.sender = mail.sender;
    bundle.received = mail.received;
    for (MailAttachment& attachment : mail.attachments) {
      const std::string name(base_name(attachment.name));
      bundle.files.push_back(
          {name, arrival_.source + '/' + name,
           [stored = stored_text(std::move(attachment.bytes))] { return stored; }});
    }
    arrival_.notes.insert(arrival_.notes.end(), mail.unread.begin(), mail.unread.end());
    for (Mail& inner : mail.forwarded) {
      gather(inner, own);
    }
  }

  ArrivedFile keep(std::string_view bytes, const std::string& path) {
    MemorySource content(bytes);
    return spool_.keep(content, path, arrival_.source);
  }

  void add_claims(const Mail& mail, std::size_t parent, Bundle& bundle, Claims& claims) const {
    if (bundle.contents.answers.empty()) {
      return;
    }
    // A reply may quote the coach, or its own sender.
    const Correspondent& quoted = mail.quoted_sender;
    if (quoted.address.empty()
            ? squashed(quoted.name) != squashed(mail.sender.name) && !quoted.name.empty()
            : quoted.address != mail_.recipient) {
      parent = claims.add({Claim::Kind::quoted_sender,
                           quoted.address.empty() ? quoted.name : quoted.address, parent, 0,
                           quoted.name});
    } else if (!mail.reply_to.empty()) {
      parent = claims.add({Claim::Kind::reply_to, mail.reply_to, parent});
    }
    bundle.claims =
        add_path_claims(claims, claims.add({Claim::Kind::folder, "", parent}),
                        bundle.contents.answers, filing_.task(), filing_.reader().test_ids);
  }

  [[nodiscard]] bool is_declared(const std::string& address) const {
    return !address.empty() && filing_.directory().is_declared(address);
  }

  void report_no_answer() {
    for (const Bundle& bundle : arrival_.bundles) {
      filing_.remark_on(bundle.contents);
    }
    if (arrival_.notes.empty() && mail_.has_link) {
      arrival_.notes.emplace_back(
          "it has a link, which leaf does not follow; ask the sender to attach the files, or "
          "download them and use --entrant");
    }
    std::string reason =
        fmt::format("no answer was found in the e-mail from {}{}",
                    mail_.sender.address.empty() ? "an unknown sender" : mail_.sender.address,
                    arrival_.all_files().empty() ? ", which has no attachment" : "");
    for (const std::string& unread : arrival_.notes) {
      reason += "; " + unread;
    }
    filing_.pass_over(arrival_.source, reason, std::string(no_answer));
  }

  Filing& filing_;
  Spool& spool_;
  Mail mail_;
  std::string_view bytes_;
  Arrival arrival_;
  // For each bundle: its message, and the position of the one that it is attached to.
  std::vector<std::pair<const Mail*, std::size_t>> messages_;
};

}  // namespace

void MailArrivals::take(const std::string& file, const std::string& inner_path,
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

void MailArrivals::take_message(const std::string& inner_path, const std::string& folders,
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
  MessageReading reading(filing_, spool_, source, std::move(*mail), message.bytes);
  if (reading.has_answers(is_one_of_several || is_chosen ? choice : shell_word(file_))) {
    reading.add_to(arrivals_);
  }
}

}  // namespace leaf
