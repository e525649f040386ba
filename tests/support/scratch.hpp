#pragma once

#include <map>
#include <string>
#include <string_view>

#include "judge/system/files.hpp"

namespace leaf::testing {

/// A temporary folder. Names are relative to it.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const Path& root() const { return root_; }
  [[nodiscard]] Path path(const std::string& name) const { return root_ / name; }

  /// Creates the file's folders too.
  Path write(const std::string& name, std::string_view bytes) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] bool has(const std::string& name) const;
  void remove(const std::string& name) const;
  void link(const std::string& name, const std::string& target) const;
  void copy_folder(const Path& from, const std::string& name) const;

  /// Every file under `name`, with its bytes.
  [[nodiscard]] std::map<std::string, std::string> snapshot(const std::string& name = "") const;

 private:
  Path root_;
};

}  // namespace leaf::testing
