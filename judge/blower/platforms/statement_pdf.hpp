#pragma once

#include <string>

#include "judge/blower/platforms/statement.hpp"

namespace leaf {

/// One A4 page.
std::string statement_pdf(const Statement& statement);

}  // namespace leaf
