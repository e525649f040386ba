// The checker and the input validator, as a package holds them.
#pragma once

#include <string>

#include "judge/contest/settings.hpp"

namespace leaf {

/// The flags that make a checker speak `protocol`, with the contest's language and limits.
std::string checker_flags(const std::string& protocol, const Settings& settings);

/// The static leaf-checker that was built with this leaf, with `flags` written into it.
std::string checker_binary(const std::string& flags);

enum class Program { checker, validator };

/// The program as one C++17 file, which the build has joined from the very files of
/// judge/blower/rules.
std::string program_source(Program program, const std::string& flags);

}  // namespace leaf
