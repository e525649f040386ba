#pragma once

#include "../standings/standings.hpp"
