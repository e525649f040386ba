#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <string>

#include "judge/contest/invitations.hpp"

namespace leaf {

/// Says whose a token is, and follows invitations.yaml as it changes. Safe for many threads.
class Authenticator {
 public:
  /// While the file has an error, `log` is told once, and the last good links hold.
  Authenticator(ContestFolder folder, std::function<void(const std::string&)> log);

  std::optional<std::string> entrant_of(const std::string& token);

  /// What a cookie holds in place of a token: the token's hash, and an HMAC of that. It lasts until
  /// the site stops or the token is revoked.
  [[nodiscard]] std::string session_for(const std::string& token) const;
  std::optional<std::string> entrant_of_session(const std::string& session);

 private:
  [[nodiscard]] std::string signed_hash(const std::string& hash) const;
  std::optional<std::string> look_up(const std::string& hash);

  ContestFolder folder_;
  std::function<void(const std::string&)> log_;
  std::string secret_;
  std::mutex mutex_;
  std::string stamp_;
  Invitations entrant_of_hash_;
};

}  // namespace leaf
