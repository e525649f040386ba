#pragma once

#include "judge/identity/roster.hpp"
