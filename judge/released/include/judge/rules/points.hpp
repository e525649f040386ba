#pragma once

#include "judge/base/points.hpp"
