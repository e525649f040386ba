// Data that is kept outside the project, in the folder that LEAF_SHARED names.
#pragma once

#include <boost/filesystem/operations.hpp>
#include <cstdlib>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "judge/system/files.hpp"

namespace leaf::testing {

inline Path shared_path(const std::string& relative) {
  const char* root = std::getenv("LEAF_SHARED");
  if (root == nullptr) {
    throw std::runtime_error("set LEAF_SHARED to the folder that holds yards/ and tsplib/");
  }
  return boost::filesystem::absolute(Path(root) / relative);
}

using CsvRow = std::map<std::string, std::string>;

/// For files with a heading and no quoted fields.
inline std::vector<CsvRow> read_csv(const Path& path) {
  std::istringstream lines(read_file(path));
  std::vector<CsvRow> rows;
  std::string heading;
  std::getline(lines, heading);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(heading.substr(0, heading.find('\r')));
    std::istringstream fields(line.substr(0, line.find('\r')));
    CsvRow& row = rows.emplace_back();
    for (std::string name; std::getline(names, name, ',');) {
      std::getline(fields, row[name], ',');
    }
  }
  return rows;
}

}  // namespace leaf::testing
