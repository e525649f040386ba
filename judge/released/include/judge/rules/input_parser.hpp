#pragma once

#include "judge/blower/rules/input_parser.hpp"
