// Who the files of an import say they are from. The readers of e-mails, downloads and archives only
// report claims; attribute() decides.
//
// Claims lie within each other as wrappings do: a sender, an archive, a folder in it, an answer.
#pragma once

#include <limits>
#include <string>
#include <vector>

namespace leaf {

constexpr std::size_t no_claim = std::numeric_limits<std::size_t>::max();

/// Somebody's number on a platform such as Moodle.
struct Account {
  std::string platform;
  std::string number;
  /// Whether they have that number in every download. Moodle gives one for each assignment.
  bool is_lasting = false;
  /// If not, a pupil may just have named a file so.
  bool is_sure = true;

  /// "moodle Ann Lee 101". Stored receipts hold it, so it may never change.
  [[nodiscard]] std::string key(const std::string& name) const;
};

struct Claim {
  enum class Kind {
    /// Of an e-mail, or of one that is attached to it.
    sender,
    /// Of an e-mail that is forwarded within the text.
    quoted_sender,
    reply_to,
    /// An ID from another system.
    user,
    account,
    /// Or an archive. With no text, it only keeps files together.
    folder,
    answer,
  };

  Kind kind = Kind::folder;
  /// An address, a name or a label; empty if there is none.
  std::string text = {};
  std::size_t parent = no_claim;
  /// How many parts of a path it has taken to make this claim.
  std::size_t depth = 0;
  /// The name beside a sender's address.
  std::string name = {};
  /// The From address, if it looked like a mailing list's and `text` was found behind it.
  std::string relay = {};
  Account account = {};
  /// For a folder that is called after its test, as "3" may be, or after the question of a form.
  bool names_work = false;

  [[nodiscard]] bool is_of_mail() const { return kind <= Kind::reply_to; }
};

/// The labels within a claim that could be people's names.
struct Names {
  /// The outermost of them, if there are several people or one beside answers with no name.
  std::vector<std::size_t> people;
  /// How many of those differ.
  std::size_t count = 0;
  /// Those above, on which all answers agree, from the outermost.
  std::vector<std::size_t> shared;
};

class Claims {
 public:
  /// Its parent must be there. Returns its position.
  std::size_t add(Claim claim);

  [[nodiscard]] std::size_t size() const { return claims_.size(); }
  [[nodiscard]] const Claim& operator[](std::size_t at) const { return claims_[at]; }
  [[nodiscard]] const std::vector<std::size_t>& within(std::size_t at) const { return within_[at]; }

  /// As gist_of() gives it; empty for a claim that is no label, or an ordinary one.
  [[nodiscard]] const std::string& gist(std::size_t at) const { return gists_[at]; }

  /// The claim's whole text, less what can be nobody's name.
  [[nodiscard]] std::string label(std::size_t at) const;

  /// The outermost claim around it that has any text, such as its download or its sender.
  [[nodiscard]] std::size_t outermost(std::size_t at) const { return outermost_[at]; }

  /// Whether it is a label of up to three digits.
  [[nodiscard]] bool is_short_number(std::size_t at) const;

  [[nodiscard]] Names names_within(std::size_t at) const;

  /// "\"a\", \"b\" and 3 more".
  [[nodiscard]] std::string list(const Names& names) const;

 private:
  std::vector<Claim> claims_;
  std::vector<std::vector<std::size_t>> within_;
  std::vector<std::string> gists_;
  std::vector<std::size_t> outermost_;
};

}  // namespace leaf
