// The one place that decides whose an answer is. It is certain, or it asks. docs/who-is-who.md
// has the rules.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "judge/identity/claims.hpp"
#include "judge/identity/directory.hpp"

namespace leaf {

struct Attribution {
  /// The claim that decided it.
  std::size_t claim = no_claim;
  /// The folder to store it in. Empty if nothing in a loose file's name says whose it is.
  std::string id;
  /// Whether it could be another entrant's, and so waits for the coach.
  bool is_held = false;
  /// Whether other people's files may come under this ID too, so that a question about these needs
  /// an ID of its own.
  bool is_id_shared = false;
  /// Why the coach is asked, and the likeliest entrants; empty if it is certain.
  std::string doubt = {};
  std::vector<std::string> likely = {};
  /// Whether `splits` would settle it.
  bool can_split = false;
  /// Something for the coach to check, which is no question.
  std::string remark = {};
  /// The label, if it fits only without accents, spaces or the order of the words.
  std::string loose_label = {};
};

/// By claim; null for those that are not answers. With `splits`, the coach has said that the names
/// of folders, files and forwarded senders are entrants'.
std::vector<std::shared_ptr<const Attribution>> attribute(const Directory& directory,
                                                          const Claims& claims, bool splits);

}  // namespace leaf
