// All that each unknown address has called itself, in this import and in earlier ones.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "judge/identity/fits.hpp"

namespace leaf {

struct UnknownSender {
  std::set<std::string> names;
  std::set<std::string> reply_tos;
  /// Of the files that it has sent.
  std::set<std::string> labels;
  /// For each of its names that is an entrant's, whose it is.
  std::set<std::set<std::string>> namesakes;
  bool passes_files_on = false;

  [[nodiscard]] bool has_several_names() const {
    return names.size() > 1 || reply_tos.size() > 1 || labels.size() > 1;
  }
};

/// By ID.
using UnknownSenders = std::map<std::string, UnknownSender>;

/// Notes the claim at `at`. `has_named_files` says whether any of its files are named after
/// somebody.
void note_sender(UnknownSenders& senders, const Directory& directory, const Claims& claims,
                 const std::vector<Fit>& fits, std::size_t at, bool has_named_files);

}  // namespace leaf
