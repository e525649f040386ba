#pragma once

#include "reference_solver/scheduling/deadline.hpp"
