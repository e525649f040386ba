#include "judge/identity/unknown_senders.hpp"

#include <algorithm>

#include "judge/system/folding.hpp"

namespace leaf {

void note_sender(UnknownSenders& senders, const Directory& directory, const Claims& claims,
                 const std::vector<Fit>& fits, std::size_t at, bool has_named_files) {
  const auto [entry, is_new] = senders.try_emplace(fits[at].id);
  UnknownSender& sender = entry->second;
  const auto note_name = [&](const std::string& name) {
    if (!name.empty() && sender.names.insert(squashed(name)).second) {
      sender.namesakes.insert(directory.called(name));
      sender.namesakes.erase(std::set<std::string>());
    }
  };
  if (const auto stored = directory.stored().filed.find(fits[at].id);
      is_new && stored != directory.stored().filed.end()) {
    std::ranges::for_each(stored->second.names, note_name);
  }
  note_name(claims[at].name);
  sender.passes_files_on =
      sender.passes_files_on || (has_named_files && fits[at].namesakes.empty());
  for (const std::size_t inner : claims.within(at)) {
    if (claims[inner].kind == Claim::Kind::reply_to && fits[inner].entrants.empty()) {
      sender.reply_tos.insert(fits[inner].id);
    }
  }
  if (const Names names = claims.names_within(at); !names.shared.empty()) {
    sender.labels.insert(claims.gist(names.shared.front()));
  }
}

}  // namespace leaf
