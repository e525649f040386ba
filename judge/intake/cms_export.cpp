#include "judge/intake/cms_export.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "judge/task/file_names.hpp"

namespace leaf {

bool is_cms_path(const std::string& path) {
  const Path folder = Path(path).parent_path();
  const std::string label = folder.filename().string();
  return folder.has_parent_path() && label.find_first_not_of("0123456789T") == std::string::npos &&
         base_name(path).starts_with("output_") &&
         test_named_by(path, {}).value_or(TestName()).is_exact;
}

std::vector<CmsSubmission> cms_submissions(const std::vector<ListedFile>& files) {
  // Of two numbers, the shorter is the smaller.
  std::map<std::tuple<std::size_t, std::string, std::string>, CmsSubmission> ordered;
  for (const ListedFile& file : files) {
    const std::string& path = file.place.own_path;
    if (is_clutter(path) || std::ranges::count(path, '/') != 2 || !is_cms_path(path)) {
      continue;
    }
    const std::string user = path.substr(0, path.find('/'));
    const std::string label = Path(path).parent_path().filename().string();
    CmsSubmission& submission =
        ordered
            .try_emplace({label.size(), label, user},
                         CmsSubmission{user, label, parse_time(label + 'Z'), {}})
            .first->second;
    submission.files.push_back(file);
    submission.files.back().place.own_path = base_name(path);
  }
  std::vector<CmsSubmission> submissions;
  submissions.reserve(ordered.size());
  for (auto& [order, submission] : ordered) {
    submissions.push_back(std::move(submission));
  }
  return submissions;
}

}  // namespace leaf
