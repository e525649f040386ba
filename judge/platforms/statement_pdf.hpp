#pragma once

#include <string>

#include "judge/platforms/statement.hpp"

namespace leaf {

/// One A4 page, made with libharu in the fonts that every reader has.
std::string statement_pdf(const Statement& statement);

}  // namespace leaf
