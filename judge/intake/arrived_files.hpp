// The files of an arrival, wherever they are: on disk, in an e-mail, or taken out of an archive.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "judge/submissions/unpacking.hpp"
#include "judge/system/descriptor.hpp"
#include "judge/system/stored_bytes.hpp"

namespace leaf {

struct ArrivedFile {
  /// Within the arrival.
  std::string path;
  /// How messages call it.
  std::string source;
  /// Files are opened one at a time, as a folder may have more than a process can.
  std::function<StoredBytes()> open;
};

using ArrivedFiles = std::vector<ArrivedFile>;

ArrivedFile file_on_disk(const Path& file, std::string path);

/// Keeps files out of memory, in a temporary file that has no name and lasts as long as they do.
class Spool {
 public:
  ArrivedFile keep(ByteSource& content, std::string path, std::string source);

 private:
  std::shared_ptr<const Descriptor> file_;
};

/// The limit for an archive that may hold a class or a mailbox. An honest one is never fifty times
/// its size.
Unpacking limit_for_many(const StoredBytes& archive, const Unpacking& unpacking);

/// The files in an archive, with its path in front of theirs, in a Spool. Archives within it
/// stay packed. `on_fault` gets a whole message.
ArrivedFiles take_out(const ArrivedFile& archive, const Unpacking& unpacking,
                      const std::function<void(const std::string&)>& on_fault);

/// Equal for two imports of the same files. `mark` tells apart two deliveries of them, such as by
/// an e-mail's time. Stored receipts hold it, so it may never change.
std::string digest_of(const ArrivedFiles& files, const std::string& mark);

}  // namespace leaf
