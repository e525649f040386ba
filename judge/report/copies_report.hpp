// What `leaf copies` prints. docs/commands.md lists the fields.
#pragma once

#include <string>
#include <vector>

#include "judge/standings/copies.hpp"

namespace leaf {

std::string copies_text(const Contest& contest, const std::vector<CopyGroup>& groups, bool colour);
std::string copies_json(const Task& task, const std::vector<CopyGroup>& groups);

}  // namespace leaf
