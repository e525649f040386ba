// Forwards a path that release 0.1.0 installed.
#pragma once

#include "judge/standings/standings.hpp"
