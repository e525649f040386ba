#include "judge/platforms/checker_program.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "judge/assets/assets.hpp"
#include "judge/platforms/checker/built_in_room.hpp"

namespace leaf {

std::string checker_flags(const std::string& protocol, const Settings& settings) {
  const Limits& limits = settings.limits;
  return fmt::format(
      "--protocol {} --language {} --decimals {} --max-piles {} --yard-size {} --max-file-size {}",
      protocol, code_of(settings.language), settings.decimals, limits.max_piles, limits.yard_size,
      limits.max_file_size);
}

std::string checker_binary(const std::string& flags) {
  std::string program = asset("leaf-checker");
  const std::size_t start =
      program.find(std::string(built_in_marker) + std::string(built_in_room, '\0'));
  if (start == std::string::npos || flags.size() >= built_in_room) {
    throw std::logic_error("leaf-checker has no room for its flags");
  }
  return program.replace(start + built_in_marker.size(), flags.size(), flags);
}

void add_sources(PackageFiles& files, const std::string& folder, Program program,
                 const std::string& flags) {
  for (const auto& [path, bytes] : assets()) {
    const std::string name(path.substr(path.rfind('/') + 1));
    const bool is_validators = name.starts_with("validator_");
    const bool is_wanted =
        program == Program::checker
            ? !is_validators
            : is_validators || name.starts_with("checker_options") || name.starts_with("built_in");
    if (path.starts_with("judge/rules/") ||
        (path.starts_with("judge/platforms/checker/") && is_wanted)) {
      files[folder + name] = bytes;
    }
  }
  files[folder + "built_in_flags.hpp"] =
      fmt::format("#pragma once\n\n#define LEAF_BUILT_IN_FLAGS \"{}\"\n", flags);
  files[folder + "LICENSE"] = asset("LICENSE");
}

}  // namespace leaf
