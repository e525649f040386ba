// Reads what the paths of some answers claim about whose they are. It decides nothing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/identity/claims.hpp"
#include "judge/task/task.hpp"

namespace leaf {

struct AnswerPath {
  std::string path;
  int test = 0;
};

/// The folders, archives and file of a path, with either kind of slash.
std::vector<std::string_view> parts_of(std::string_view path);

/// Adds a claim for each part of each path, within `parent`, and returns those of the answers. With
/// `trusts_accounts`, whatever has the form of a name in a download is one.
std::vector<std::size_t> add_path_claims(Claims& claims, std::size_t parent,
                                         const std::vector<AnswerPath>& answers, const Task& task,
                                         const std::vector<int>& test_ids,
                                         bool trusts_accounts = false);

}  // namespace leaf
