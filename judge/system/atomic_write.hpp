// Writing files so that a kill, a power cut or a full disk leaves the old bytes or the new ones.
#pragma once

#include <string_view>

#include "judge/rules/byte_source.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// Replaces the file at `path`, and returns once it is on disk. The folder must exist. A device or
/// a pipe, which cannot be replaced, is written in place.
void write_atomically(const Path& path, ByteSource& content);
void write_atomically(const Path& path, std::string_view content);

/// Creates a folder and its parents, where they are missing.
void create_folders(const Path& folder);

}  // namespace leaf
