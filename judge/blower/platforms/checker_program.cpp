#include "judge/blower/platforms/checker_program.hpp"

#include <fmt/format.h>

#include <stdexcept>

#include "judge/assets/assets.hpp"
#include "judge/blower/judging/own_settings.hpp"
#include "judge/blower/platforms/checker/built_in_room.hpp"

namespace leaf {

std::string checker_flags(const std::string& protocol, const Settings& settings) {
  const Limits& limits = limits_of(settings);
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

std::string program_source(Program program, const std::string& flags) {
  std::string source = asset(program == Program::checker ? "checker.cpp.txt" : "validator.cpp.txt");
  constexpr std::string_view definition = "#define LEAF_BUILT_IN_FLAGS \"";
  return source.insert(source.find(definition) + definition.size(), flags);
}

}  // namespace leaf
