#pragma once

#include "judge/blower/rules/limits.hpp"
