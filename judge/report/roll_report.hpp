// What `leaf entrants` prints. docs/commands.md lists the fields.
#pragma once

#include <string>
#include <vector>

#include "judge/formats/text_table.hpp"
#include "judge/identity/questions.hpp"
#include "judge/standings/roll.hpp"

namespace leaf {

std::string roll_text(const Standings& standings, const std::vector<RollEntry>& roll,
                      const std::vector<Question>& questions, const Screen& screen);
std::string roll_json(const Standings& standings, const std::vector<RollEntry>& roll,
                      const std::vector<Question>& questions, const Warnings& warnings);

}  // namespace leaf
