#include "judge/contest/invitations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <array>

#include "judge/base/judge_error.hpp"
#include "judge/contest/roster_file.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/sha256.hpp"

namespace leaf {
namespace {

void write_invitations(const ContestFolder& folder, const Invitations& invitations) {
  std::string text = "# Written by leaf: the SHA-256 of each token, and its entrant.\n";
  for (const auto& [hash, entrant] : invitations) {
    text += fmt::format("{}: {}\n", hash, Json(entrant).dump());
  }
  check_readable(folder.invitations(), text);
  write_atomically(folder.invitations(), text);
}

}  // namespace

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

std::string new_token() {
  std::array<unsigned char, 24> bits{};
  if (getentropy(bits.data(), bits.size()) != 0) {
    throw JudgeError("the system gives no random numbers");
  }
  return fmt::format("{:02x}", fmt::join(bits, ""));
}

std::string link_of(const std::string& url, const std::string& token) {
  return url + (url.ends_with('/') ? "#/" : "/#/") + token;
}

std::vector<std::string> read_openings(const ContestFolder& folder) {
  std::vector<std::string> ids;
  for (const Path& path : list_folder(folder.opened())) {
    if (!is_draft(path)) {
      ids.push_back(path.filename().string());
    }
  }
  return ids;
}

void record_opening(const ContestFolder& folder, const std::string& id) {
  if (const Path path = folder.opened() / id; entry_type(path) == EntryType::absent) {
    create_folders(folder.opened());
    replace_quickly(path, iso_time(current_time()) + '\n', folder.opened());
  }
}

std::vector<std::string> invite(const ContestFolder& folder,
                                const std::vector<std::string>& entrants) {
  Invitations invitations = read_invitations(folder);
  std::vector<std::string> tokens;
  for (const std::string& entrant : entrants) {
    check_entrant_id(entrant);
    invitations[sha256(tokens.emplace_back(new_token()))] = entrant;
  }
  write_invitations(folder, invitations);
  return tokens;
}

void revoke(const ContestFolder& folder, const Roster& roster,
            const std::vector<std::string>& entrants) {
  Invitations invitations = read_invitations(folder);
  for (const std::string& entrant : entrants) {
    if (std::erase_if(invitations, [&](const auto& entry) {
          return roster.entrant_of(entry.second) == roster.entrant_of(entrant);
        }) == 0) {
      throw JudgeError(located(folder.invitations().string(), 0,
                               "expected a link for \"" + entrant + "\", found none"));
    }
  }
  write_invitations(folder, invitations);
}

}  // namespace leaf
