// What `cmsExportSubmissions --filename '{user}/{id}/{file}{ext}'` writes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "judge/submissions/listing.hpp"

namespace leaf {

struct CmsSubmission {
  std::string user;
  /// The name of its folder: CMS's ID for it, or its time if the export used {time}.
  std::string label;
  std::optional<Time> time;
  std::vector<ListedFile> files;
};

/// Whether a path ends in USER/ID/output_NNN.txt.
bool is_cms_path(const std::string& path);

/// In the order in which they were made; files at other paths are left out.
std::vector<CmsSubmission> cms_submissions(const std::vector<ListedFile>& files);

}  // namespace leaf
