#pragma once

#include "judge/blower/rules/yard.hpp"
