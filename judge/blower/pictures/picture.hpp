#pragma once

#include <string>

#include "judge/blower/judging/trace.hpp"

namespace leaf {

/// The yard as an SVG picture, with y rising upwards. `trace` may be empty. The picture also
/// marks an invalid move or the piles that are left.
std::string draw_svg(const Yard& yard, const Trace& trace, const std::string& title);

}  // namespace leaf
