// One thing that a coach has received, read and not yet filed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/identity/claims.hpp"
#include "judge/intake/contents.hpp"
#include "judge/mail/mail.hpp"

namespace leaf {

/// Files that came together: all of a folder, or the attachments of one message.
struct Bundle {
  ArrivedFiles files;
  Contents contents = {};
  /// The claim of each of its answers.
  std::vector<std::size_t> claims = {};
  /// For a message: who wrote it, its bytes, and when their server says that it came.
  Correspondent sender = {};
  std::optional<ArrivedFile> message = {};
  std::optional<Time> received = {};
};

struct Arrival {
  /// How messages call it, and how it is typed on a command line.
  std::string source;
  std::string arguments;
  /// For an e-mail, its own and then one for each that is attached. Anything else has one.
  std::vector<Bundle> bundles = {};
  /// The name of the folder that the files are in, if any.
  std::string folder = {};
  /// Nothing for the present.
  std::optional<Time> time = {};
  /// See digest_of().
  std::string mark = {};
  /// Warnings to give if something of it is new.
  std::vector<std::string> notes = {};

  [[nodiscard]] bool is_mail() const { return bundles.front().message.has_value(); }

  [[nodiscard]] ArrivedFiles all_files() const {
    ArrivedFiles files;
    for (const Bundle& bundle : bundles) {
      files.insert(files.end(), bundle.files.begin(), bundle.files.end());
    }
    return files;
  }
};

/// All of one import, so that they can be decided together.
struct Arrivals {
  std::vector<Arrival> all;
  Claims claims;
};

}  // namespace leaf
