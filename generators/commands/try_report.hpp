// What `leaf try` prints. `label` is "test" or "seed".
#pragma once

#include <string>
#include <vector>

#include "generators/authoring/program_run.hpp"
#include "judge/formats/text_table.hpp"

namespace leaf {

std::string runs_text(const Task& task, const std::vector<ProgramRun>& runs,
                      const std::string& label, const Screen& screen);
std::string runs_json(const Task& task, const std::vector<ProgramRun>& runs,
                      const std::string& label);

}  // namespace leaf
