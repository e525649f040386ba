// Letters to entrants: a draft e-mail for one who has an address, and a text file for any other.
// leaf sends nothing.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest.hpp"
#include "judge/mail/draft.hpp"
#include "judge/mail/mail_reader.hpp"

namespace leaf {

struct Letter {
  /// The entrant's ID, and ".eml" or ".txt".
  std::string file_name;
  std::string bytes;
};

/// Throws JudgeError unless it is an address, or empty.
void check_sender(const std::string& from);

class LetterWriter {
 public:
  LetterWriter(ContestFolder folder, Roster roster, std::string from, Warnings& warnings);

  /// With no address that a draft can hold, it goes to the entrant's first.
  Letter write(const std::string& entrant, const Correspondent& to, const std::string& subject,
               const std::string& text);

  /// The same, but it answers their last message if there is one, under that one's subject.
  Letter answer(const std::string& entrant, const std::string& name, const std::string& subject,
                const std::string& text);

 private:
  Letter finish(const std::string& entrant, Draft draft);
  [[nodiscard]] const Mail* message_of(const std::string& entrant, const Mail& mail) const;
  std::optional<Mail> last_message_of(const std::string& entrant);

  ContestFolder folder_;
  Roster roster_;
  std::string from_;
  Warnings& warnings_;
  std::map<std::string, std::vector<Path>> stored_;
  MailReader reader_;
};

}  // namespace leaf
