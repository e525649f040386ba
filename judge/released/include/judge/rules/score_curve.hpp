#pragma once

#include "judge/blower/rules/score_curve.hpp"
