// invitations.yaml: the SHA-256 of each token, and whose it is. A token has 192 random bits, so
// its hash needs no salt.
#pragma once

#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// A new token for each entrant, in order. Their earlier ones stay valid.
std::vector<std::string> invite(const ContestFolder& folder,
                                const std::vector<std::string>& entrants);

/// Ends every token of these entrants. Throws JudgeError, changing nothing, if one has none.
void revoke(const ContestFolder& folder, const std::vector<std::string>& entrants);

/// The IDs in a class list, one to a line.
std::vector<std::string> parse_class_list(std::string_view bytes, const std::string& name);

/// Follows the file as it changes. Safe for many threads.
class Authenticator {
 public:
  explicit Authenticator(ContestFolder folder);

  std::optional<std::string> entrant_of(const std::string& token);

  /// What a cookie holds in place of a token: the token's hash, and an HMAC of that. It lasts until
  /// the site stops or the token is revoked.
  [[nodiscard]] std::string session_for(const std::string& token) const;
  std::optional<std::string> entrant_of_session(const std::string& session);

 private:
  [[nodiscard]] std::string signed_hash(const std::string& hash) const;
  std::optional<std::string> look_up(const std::string& hash);

  ContestFolder folder_;
  std::string secret_;
  std::mutex mutex_;
  std::string stamp_;
  std::map<std::string, std::string> entrant_of_hash_;
};

}  // namespace leaf
