#include <fmt/core.h>

#include <limits>

#include "generators/commands/generator_commands.hpp"
#include "generators/family.hpp"
#include "judge/rules/judge_error.hpp"

namespace leaf {
namespace {

std::string family_list(bool colour) {
  TextTable table("ll");
  for (const Family& family : families()) {
    table.add_row({{family.name, Style::strong}, {family.summary}});
    for (const Parameter& parameter : family.parameters) {
      table.add_row({{},
                     {fmt::format("  {}={}: {} ({} to {})", parameter.name, parameter.fallback,
                                  parameter.meaning, parameter.least, parameter.most),
                      Style::faint}});
    }
  }
  return table.render(colour);
}

class GenerateCommand final : public Command {
 public:
  GenerateCommand() : Command("generate", "Make one input") {}

  void declare(Options& options) override {
    options.optional_argument("FAMILY", recipe_.family, "The kind of yard");
    options.flag("--list", lists_, "List the families and their parameters");
    options.number("--piles", "N", piles_, fewest_piles, largest_max_piles,
                   "Number of piles (default: --max-piles)");
    options.number("--seed", "S", recipe_.seed, std::uint64_t{0},
                   std::numeric_limits<std::uint64_t>::max(), "The seed (default 1)");
    options.add({Option::Kind::repeated, "-p,--param", "NAME=N",
                 "A parameter of the family; may be repeated", false,
                 [this](const std::string& text) { return store_parameter(text); },
                 "a name, = and a whole number"});
    options.text("-o,--output", "FILE", output_, "Where it goes (default: standard output)");
    options.yard_limits(limits_);
  }

  ExitCode run(Console& console) override {
    if (lists_) {
      console.write(family_list(console.has_colour()));
      return ExitCode::success;
    }
    if (recipe_.family.empty()) {
      throw JudgeError("expected a family, found none; \"leaf generate --list\" names them");
    }
    recipe_.piles = piles_.value_or(limits_.max_piles);
    const std::string text = canonical_text(generate(recipe_, limits_));
    MemorySource source(text);
    console.deliver(source, output_);
    return ExitCode::success;
  }

 private:
  bool store_parameter(const std::string& text) {
    const std::size_t equals = text.find('=');
    const auto value = parse_number<std::int64_t>(text.substr(equals + 1));
    recipe_.parameters[text.substr(0, equals)] = value.value_or(0);
    return equals != std::string::npos && value.has_value();
  }

  Recipe recipe_;
  std::optional<int> piles_;
  bool lists_ = false;
  std::string output_;
  Limits limits_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace leaf
