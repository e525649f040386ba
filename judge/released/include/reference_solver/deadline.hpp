// Forwards a path that release 0.1.0 installed.
#pragma once

#include "reference_solver/scheduling/deadline.hpp"
