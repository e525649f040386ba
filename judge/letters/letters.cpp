#include "judge/letters/letters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/mail/mailbox.hpp"
#include "judge/submissions/listing.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {

void check_sender(const std::string& from) {
  if (!from.empty() && !is_plain_address(from)) {
    throw JudgeError("--from: expected an address such as coach@example.org, found " + from);
  }
}

LetterWriter::LetterWriter(ContestFolder folder, Roster roster, std::string from,
                           Warnings& warnings)
    : folder_(std::move(folder)),
      roster_(std::move(roster)),
      from_(std::move(from)),
      warnings_(warnings) {
  check_sender(from_);
  Warnings told_by_scoring;
  stored_ = find_entrants(folder_, roster_, told_by_scoring);
}

Letter LetterWriter::write(const std::string& entrant, const Correspondent& to,
                           const std::string& subject, const std::string& text) {
  return finish(entrant, {from_, to, subject, "", text});
}

Letter LetterWriter::answer(const std::string& entrant, const std::string& name,
                            const std::string& subject, const std::string& text) {
  const std::optional<Mail> last = last_message_of(entrant);
  if (!last) {
    return write(entrant, {"", name}, subject, text);
  }
  const std::string prefix = lower_case(last->subject).starts_with("re:") ? "" : "Re: ";
  return finish(entrant, {from_,
                          {last->sender.address, name},
                          last->subject.empty() ? subject : prefix + shortened_name(last->subject),
                          last->message_id,
                          text});
}

Letter LetterWriter::finish(const std::string& entrant, Draft draft) {
  std::vector<std::string> ids = roster_.ids_of(roster_.entrant_of(entrant));
  std::erase_if(ids, [](const std::string& id) { return !is_address(id); });
  // In an ID, a '%' stands for something that a path cannot hold.
  const auto usable = std::ranges::find_if(
      ids, [](const std::string& id) { return is_plain_address(id) && !contains(id, "%"); });
  if (!is_plain_address(draft.to.address)) {
    draft.to.address = usable == ids.end() ? "" : *usable;
  }
  const std::string stem = folder_name_of(entrant);
  if (draft.to.address.empty()) {
    if (!ids.empty()) {
      warnings_.push_back(fmt::format("a draft cannot hold the address {}, so {}.txt is written",
                                      ids.front(), stem));
    }
    return {stem + ".txt", draft.text};
  }
  draft.to.name = draft.to.name == entrant && is_address(entrant) ? "" : draft.to.name;
  return {stem + ".eml", draft_bytes(draft, current_time())};
}

// The message itself, or one that it forwards.
const Mail* LetterWriter::message_of(const std::string& entrant, const Mail& mail) const {
  if (!mail.sender.address.empty() &&
      folded(roster_.entrant_of(entrant_id_for(mail.sender.address))) == folded(entrant)) {
    return &mail;
  }
  for (const Mail& inner : mail.forwarded) {
    if (const Mail* own = message_of(entrant, inner)) {
      return own;
    }
  }
  return nullptr;
}

// Somebody else may have passed their files on, and must not get their results.
std::optional<Mail> LetterWriter::last_message_of(const std::string& entrant) {
  std::vector<ListedAttempt> attempts = list_entrant(entrant, stored_[entrant]).attempts;
  std::ranges::reverse(attempts);
  std::string stranger;
  for (const ListedAttempt& attempt : attempts) {
    const Path path = attempt.folder / std::string(message_name);
    if (!attempt.time || entry_type(path) != EntryType::file) {
      continue;
    }
    FileSource source(path.string());
    if (const std::optional<Mail> mail =
            reader_.read(read_all(source, path.string(), largest_message))) {
      if (const Mail* own = message_of(entrant, *mail)) {
        return *own;
      }
      stranger = stranger.empty() ? mail->sender.address : stranger;
    }
  }
  if (!stranger.empty() && std::ranges::none_of(roster_.ids_of(entrant), is_address)) {
    warnings_.push_back(fmt::format(
        "\"{}\" has no address. If {} is theirs, list it under \"also\" in contest.yaml", entrant,
        stranger));
  }
  return std::nullopt;
}

}  // namespace leaf
