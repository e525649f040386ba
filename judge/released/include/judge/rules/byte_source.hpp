#pragma once

#include "judge/base/byte_source.hpp"
