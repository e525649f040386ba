#pragma once

#include "judge/blower/judging/recipe.hpp"
