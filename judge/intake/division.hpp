// Divides a bundle's files among those whom its answers were attributed to.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "judge/identity/attribution.hpp"
#include "judge/intake/arrival.hpp"

namespace leaf {

using Attributions = std::vector<std::shared_ptr<const Attribution>>;

struct Share {
  /// Null for an account of a download that has no answer.
  std::shared_ptr<const Attribution> owner;
  /// The folder or file that names them.
  std::string source;
  /// As in Receipt.
  std::string account;
  bool is_marked_late = false;
  ArrivedFiles files = {};
};

struct Division {
  std::vector<Share> shares;
  /// What lies in nobody's folder.
  ArrivedFiles rest;
  /// Whole messages about what could not be taken out of an archive.
  std::vector<std::string> faults;
};

/// A file goes with the innermost claim around it that has decided an answer. An archive that holds
/// such a claim is unpacked.
Division divide(const Arrival& arrival, const Bundle& bundle, const Claims& claims,
                const Attributions& attributions, const Unpacking& unpacking);

}  // namespace leaf
