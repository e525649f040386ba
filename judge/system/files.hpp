// Reading files and folders. Every failure is a JudgeError that names the path.
#pragma once

#include <boost/filesystem/path.hpp>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "judge/base/byte_source.hpp"

namespace leaf {

using Path = boost::filesystem::path;

/// Bytes by relative path.
using Files = std::map<std::string, std::string>;

enum class EntryType { absent, file, folder, link, special };

/// What is at `path`; a symbolic link is reported as one.
EntryType entry_type(const Path& path);

/// What is at `path`, after following symbolic links.
EntryType target_type(const Path& path);

/// Whether both paths lead to one existing file or folder.
bool is_same_file(const Path& a, const Path& b);

/// Text that differs after the file or folder has been written to or replaced.
std::string change_stamp(const Path& path);

/// In bytes; 0 for anything that is not a file.
std::uint64_t size_of(const Path& path);

/// The entries of a folder, sorted by their bytes. A folder that does not exist has none.
std::vector<Path> list_folder(const Path& folder);

/// All of `source`, which messages call `name`. More than `max_bytes` is an error.
std::string read_all(ByteSource& source, const std::string& name, std::uint64_t max_bytes);

constexpr std::uint64_t largest_small_file = std::uint64_t{16} << 20;

/// All of a small file: an input or a settings file.
std::string read_file(const Path& path);

}  // namespace leaf
