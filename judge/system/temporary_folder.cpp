#include "judge/system/temporary_folder.hpp"

#include <boost/filesystem/operations.hpp>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "judge/base/judge_error.hpp"

namespace leaf {

TemporaryFolder::TemporaryFolder(const std::string& purpose) {
  std::string name = boost::filesystem::absolute(boost::filesystem::temp_directory_path() /
                                                 ("leaf-" + purpose + "-XXXXXX"))
                         .string();
  if (mkdtemp(name.data()) == nullptr) {
    throw JudgeError(located(name, 0, std::string("cannot be created: ") + std::strerror(errno)));
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  boost::system::error_code ignored;
  boost::filesystem::remove_all(path_, ignored);
}

}  // namespace leaf
