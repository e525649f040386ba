// The commands that author tests. Each has a source file of its name.
#pragma once

#include "generators/authoring/build.hpp"
#include "judge/blower/judging/recipe.hpp"
#include "judge/blower/rules/limits.hpp"
#include "judge/command_line/command.hpp"

namespace leaf {

std::unique_ptr<Command> generate_command();
std::unique_ptr<Command> new_command();
std::unique_ptr<Command> build_command();
std::unique_ptr<Command> start_command();
std::unique_ptr<Command> verify_command();
std::unique_ptr<Command> try_command();

inline void add_generator_commands(Commands& commands) {
  commands.push_back(generate_command());
  commands.push_back(new_command());
  commands.push_back(build_command());
  commands.push_back(start_command());
  commands.push_back(verify_command());
  commands.push_back(try_command());
}

/// What `leaf build` does.
void run_build(const std::string& folder, BuildOptions options, Console& console);

/// --piles and --param.
inline void declare_recipe(Options& options, Recipe& recipe) {
  options.number("--piles", "N", recipe.piles, fewest_piles, largest_max_piles,
                 "Number of piles (default: --max-piles)");
  const auto store = [&recipe](const std::string& text) {
    const std::size_t equals = text.find('=');
    const auto value = parse_number<std::int64_t>(text.substr(equals + 1));
    recipe.parameters[text.substr(0, equals)] = value.value_or(0);
    return equals != std::string::npos && value.has_value();
  };
  options.add({Option::Kind::repeated, "-p,--param", "NAME=N",
               "A parameter of the family; may be repeated", false, store,
               "a name, = and a whole number"});
}

inline void declare_seed(Options& options, std::uint64_t& target) {
  options.number("--seed", "S", target, std::uint64_t{0}, ~std::uint64_t{0},
                 "The seed (default 1)");
}

}  // namespace leaf
