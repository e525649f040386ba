#pragma once

#include <string>

#include "judge/report/trace.hpp"
#include "judge/rules/judgement.hpp"

namespace leaf {

/// The yard as an SVG picture, with y rising upwards. `trace` may be empty. With a judgement, the
/// picture also marks an invalid move or the piles that are left.
std::string draw_svg(const Yard& yard, const Trace& trace, const Judgement* judgement,
                     const std::string& title);

}  // namespace leaf
