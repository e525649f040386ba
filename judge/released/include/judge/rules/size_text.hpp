#pragma once

#include "judge/base/size_text.hpp"
