#include "judge/command_line/self_description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "judge/formats/templates.hpp"

namespace leaf {
namespace {

std::string roff_text(std::string_view text) {
  std::string roff;
  for (const char byte : text) {
    roff.append(byte == '-' ? "\\" : "")
        .append(1, byte)
        .append(byte == ',' && text.starts_with('-') ? " " : "");
  }
  return roff;
}

Json command_values(Command& command) {
  Options options;
  command.declare(options);
  Json values = {{"name", command.name()},
                 {"summary", roff_text(command.summary())},
                 {"options", Json::array()},
                 {"choices", Json::array()}};
  std::string arguments;
  std::string flags = "--help";
  for (const Option& option : options.all()) {
    const std::string long_name = option.names.substr(option.names.find(',') + 1);
    if (option.names.starts_with('-')) {
      flags += ' ' + long_name;
    } else if (option.kind == Option::Kind::rest) {
      arguments += " \\-\\- " + option.names + "...";
    } else {
      arguments += option.is_required ? ' ' + option.names : " [" + option.names + ']';
      arguments += option.kind == Option::Kind::values ? "..." : "";
    }
    values["options"].push_back({{"names", roff_text(option.names)},
                                 {"value", option.value_name},
                                 {"help", roff_text(option.help)}});
    if (!option.choices.empty()) {
      values["choices"].push_back(
          {{"flag", long_name}, {"words", fmt::format("{}", fmt::join(option.choices, " "))}});
    }
  }
  values["arguments"] = arguments;
  values["flags"] = flags;
  return values;
}

class DescribeCommand final : public Command {
 public:
  DescribeCommand(std::string name, std::string summary, std::string form, const Commands& commands)
      : Command(std::move(name), std::move(summary)), form_(std::move(form)), commands_(commands) {}

  void declare(Options& /*options*/) override {}

  ExitCode run(Console& console) override {
    Json commands = Json::array();
    for (const auto& command : commands_) {
      commands.push_back(command_values(*command));
    }
    console.write(render("judge/command_line/templates/" + form_,
                         {{"commands", commands}, {"version", LEAF_VERSION}}, Language::en));
    return ExitCode::success;
  }

 private:
  std::string form_;
  const Commands& commands_;
};

}  // namespace

void add_self_description(Commands& commands) {
  commands.push_back(
      std::make_unique<DescribeCommand>("manual", "Print the man page", "leaf.1.in", commands));
  commands.push_back(std::make_unique<DescribeCommand>(
      "completion", "Print the completion script for Bash", "leaf.bash.in", commands));
}

}  // namespace leaf
