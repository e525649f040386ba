#include "judge/contest/git.hpp"

#include <boost/filesystem/operations.hpp>

#include "judge/system/atomic_write.hpp"

namespace leaf {

void protect_line_ends(const ContestFolder& folder) {
  const Path path = folder.root() / ".gitattributes";
  if (entry_type(path) == EntryType::absent) {
    write_atomically(
        path, "# Inputs, moves and submissions are judged and hashed byte for byte.\n* -text\n");
  }
}

bool is_in_git_checkout(const ContestFolder& folder) {
  boost::system::error_code counts_as_absent;
  for (Path path = boost::filesystem::canonical(folder.root(), counts_as_absent);
       path.has_relative_path(); path = path.parent_path()) {
    if (boost::filesystem::exists(path / ".git", counts_as_absent)) {
      return true;
    }
  }
  return false;
}

}  // namespace leaf
