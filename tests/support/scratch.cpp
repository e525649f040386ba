#include "tests/support/scratch.hpp"

#include <boost/filesystem/directory.hpp>
#include <boost/filesystem/operations.hpp>
#include <fstream>
#include <limits>

namespace leaf::testing {

namespace fs = boost::filesystem;

Scratch::Scratch() : root_(fs::temp_directory_path() / fs::unique_path("leaf-test-%%%%%%%%%%%%")) {
  fs::create_directory(root_);
}

Scratch::~Scratch() {
  boost::system::error_code ignored;
  fs::remove_all(root_, ignored);
}

Path Scratch::write(const std::string& name, std::string_view bytes) const {
  fs::create_directories(path(name).parent_path());
  std::ofstream(path(name).string(), std::ios::binary) << bytes;
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  FileSource source(path(name).string());
  return read_all(source, name, std::numeric_limits<std::uint64_t>::max());
}

bool Scratch::has(const std::string& name) const {
  return entry_type(path(name)) != EntryType::absent;
}

void Scratch::remove(const std::string& name) const { fs::remove_all(path(name)); }

void Scratch::link(const std::string& name, const std::string& target) const {
  fs::create_directories(path(name).parent_path());
  fs::create_symlink(path(target), path(name));
}

void Scratch::copy_folder(const Path& from, const std::string& name) const {
  for (const auto& entry : fs::recursive_directory_iterator(from)) {
    if (fs::is_regular_file(entry)) {
      write((name / entry.path().lexically_relative(from)).string(), read_file(entry.path()));
    }
  }
}

std::map<std::string, std::string> Scratch::snapshot(const std::string& name) const {
  std::map<std::string, std::string> files;
  for (const auto& entry : fs::recursive_directory_iterator(path(name))) {
    if (fs::is_regular_file(entry)) {
      files[entry.path().lexically_relative(path(name)).string()] = read_file(entry.path());
    }
  }
  return files;
}

}  // namespace leaf::testing
