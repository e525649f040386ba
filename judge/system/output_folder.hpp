// A folder that leaf fills, and that may also hold other people's files.
#pragma once

#include <string>
#include <vector>

#include "judge/system/files.hpp"

namespace leaf {

/// Whether a file with this content is to be marked as executable.
inline bool is_program(std::string_view content) { return content.starts_with("\177ELF"); }

/// Makes `folder` hold `files`, by relative path. A list in .leaf-files records what leaf wrote.
/// Those files are replaced, or removed when they are out of date and have not been edited. Any
/// other file is left alone, and one that is in the way is a JudgeError before anything is written.
/// Unless `hides_list`, the list is leaf-files.sha256; one of the other name is taken over.
void update_folder(const Path& folder, const Files& files, std::vector<std::string>& warnings,
                   bool hides_list = true);

}  // namespace leaf
