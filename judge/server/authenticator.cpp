#include "judge/server/authenticator.hpp"

#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {

Authenticator::Authenticator(ContestFolder folder, std::function<void(const std::string&)> log)
    : folder_(std::move(folder)),
      log_(std::move(log)),
      secret_(new_token()),
      stamp_(change_stamp(folder_.invitations())),
      entrant_of_hash_(read_invitations(folder_)) {}

std::optional<std::string> Authenticator::entrant_of(const std::string& token) {
  return look_up(sha256(token));
}

std::string Authenticator::session_for(const std::string& token) const {
  return signed_hash(sha256(token));
}

std::string Authenticator::signed_hash(const std::string& hash) const {
  return hash + hmac_sha256(secret_, hash);
}

std::optional<std::string> Authenticator::entrant_of_session(const std::string& session) {
  const std::string hash = session.substr(0, session.size() / 2);
  return equal_in_constant_time(session, signed_hash(hash)) ? look_up(hash) : std::nullopt;
}

std::optional<std::string> Authenticator::look_up(const std::string& hash) {
  const std::string stamp = change_stamp(folder_.invitations());
  const std::scoped_lock lock(mutex_);
  if (stamp != stamp_) {
    stamp_ = change_stamp(folder_.invitations());
    try {
      entrant_of_hash_ = read_invitations(folder_);
    } catch (const JudgeError& error) {
      log_(std::string(error.what()) + "; the site goes on with the links that it had");
    }
  }
  const auto found = entrant_of_hash_.find(hash);
  return found == entrant_of_hash_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace leaf
