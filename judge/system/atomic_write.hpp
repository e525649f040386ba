// Writing files so that a kill, a power cut or a full disk leaves the old bytes or the new ones.
#pragma once

#include <string_view>

#include "judge/base/byte_source.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// Replaces the file at `path`, and returns once it is on disk. The folder must exist. A device or
/// a pipe, which cannot be replaced, is written in place.
void write_atomically(const Path& path, ByteSource& content);
void write_atomically(const Path& path, std::string_view content);

/// For many files that can be made again: atomic, but with no wait for the disk. The draft is made
/// in `draft_folder`.
void replace_quickly(const Path& path, std::string_view content, const Path& draft_folder);

/// For a small file: leaves it alone if it has these bytes, and creates its folder if need be.
void write_if_changed(const Path& path, std::string_view content);

/// A hidden name in `folder` for something that is not whole yet, and whether a path is one such.
Path new_draft_path(const Path& folder);
bool is_draft(const Path& path);

/// The LockFile that is held from before a draft folder is made until it is gone.
Path lock_of_draft(const Path& draft);

/// Renames, atomically. The caller syncs the folder.
void move_into_place(const Path& from, const Path& to);

/// The same for a folder, but false if a folder with something in it has that name.
bool move_unless_taken(const Path& from, const Path& to);

/// Removes the drafts that killed processes have left in a folder. A live one is kept locked.
void remove_drafts(const Path& folder);

/// Creates a folder and its parents, where they are missing.
void create_folders(const Path& folder);

}  // namespace leaf
