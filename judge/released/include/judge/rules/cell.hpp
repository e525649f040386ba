#pragma once

#include "judge/blower/rules/cell.hpp"
