#pragma once

#include "judge/base/judge_error.hpp"
