#pragma once

#include "judge/base/language.hpp"
