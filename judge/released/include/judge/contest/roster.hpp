// Forwards a path that release 0.2.0 installed.
#pragma once

#include "judge/identity/roster.hpp"
