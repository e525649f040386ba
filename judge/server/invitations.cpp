#include "judge/server/invitations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <array>
#include <sstream>
#include <utility>

#include "judge/formats/json.hpp"
#include "judge/formats/yaml_text.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/intake/safe_names.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/rules/unicode.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

using Invitations = std::map<std::string, std::string>;

Invitations read_invitations(const ContestFolder& folder) {
  Invitations invitations;
  if (entry_type(folder.invitations()) != EntryType::absent) {
    for (const YamlValue& entry :
         YamlValue::parse(read_file(folder.invitations()), folder.invitations().string())
             .entries()) {
      try {
        check_entrant_id(invitations[entry.key()] = entry.text());
      } catch (const JudgeError&) {
        entry.refuse("an entrant's ID");
      }
    }
  }
  return invitations;
}

void write_invitations(const ContestFolder& folder, const Invitations& invitations) {
  std::string text = "# Written by leaf: the SHA-256 of each token, and its entrant.\n";
  for (const auto& [hash, entrant] : invitations) {
    text += fmt::format("{}: {}\n", hash, Json(entrant).dump());
  }
  write_atomically(folder.invitations(), text);
}

std::string new_token() {
  std::array<unsigned char, 24> bits{};
  if (getentropy(bits.data(), bits.size()) != 0) {
    throw JudgeError("the system gives no random numbers");
  }
  return fmt::format("{:02x}", fmt::join(bits, ""));
}

}  // namespace

std::vector<std::string> invite(const ContestFolder& folder,
                                const std::vector<std::string>& entrants) {
  const FolderLock lock(folder.root());
  Invitations invitations = read_invitations(folder);
  std::vector<std::string> tokens;
  for (const std::string& entrant : entrants) {
    check_entrant_id(entrant);
    invitations[sha256(tokens.emplace_back(new_token()))] = entrant;
  }
  write_invitations(folder, invitations);
  return tokens;
}

void revoke(const ContestFolder& folder, const std::vector<std::string>& entrants) {
  const FolderLock lock(folder.root());
  Invitations invitations = read_invitations(folder);
  for (const std::string& entrant : entrants) {
    if (std::erase_if(invitations, [&](const auto& entry) { return entry.second == entrant; }) ==
        0) {
      throw JudgeError(located(folder.invitations().string(), 0,
                               "expected a link for \"" + entrant + "\", found none"));
    }
  }
  write_invitations(folder, invitations);
}

std::vector<std::string> parse_class_list(std::string_view bytes, const std::string& name) {
  std::istringstream lines(tidy_yaml_text(bytes, name));
  std::vector<std::string> entrants;
  std::map<std::string, std::uint64_t> line_of;
  std::uint64_t number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    line.erase(0, line.find_first_not_of(' '));
    if (line.empty() || line.starts_with('#')) {
      continue;
    }
    try {
      if (line.find_first_of(",;\t") != std::string::npos) {
        throw JudgeError("expected one entrant ID on a line, found several columns in " +
                         quote(line));
      }
      check_entrant_id(line);
      if (const auto [first, is_new] = line_of.emplace(line, number); !is_new) {
        throw JudgeError(
            fmt::format("expected each entrant once, found {}, which is already on line {}",
                        quote(line), first->second));
      }
    } catch (const JudgeError& error) {
      throw JudgeError(located(name, number, error.what()));
    }
    entrants.push_back(line);
  }
  return entrants;
}

Authenticator::Authenticator(ContestFolder folder)
    : folder_(std::move(folder)),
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
  const std::scoped_lock lock(mutex_);
  if (const std::string stamp = change_stamp(folder_.invitations()); stamp != stamp_) {
    entrant_of_hash_ = read_invitations(folder_);
    stamp_ = stamp;
  }
  const auto found = entrant_of_hash_.find(hash);
  return found == entrant_of_hash_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace leaf
