#include "judge/command_line/command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>

#include "judge/rules/judge_error.hpp"
#include "judge/rules/unicode.hpp"

namespace leaf {
namespace {

void register_option(CLI::App& app, const Option& option) {
  const auto store = [option](const CLI::results_t& values) {
    for (const std::string& value : values) {
      if (!option.store(value)) {
        const std::string long_name = option.names.substr(option.names.find(',') + 1);
        throw CLI::ValidationError(
            fmt::format("{}: expected {}, found {}", long_name, option.expected, quote(value)));
      }
    }
    return true;
  };
  if (option.kind == Option::Kind::flag) {
    app.add_flag_callback(
        option.names, [store] { store({""}); }, option.help);
    return;
  }
  CLI::Option* added = app.add_option(option.names, store, option.help);
  added->type_name(option.value_name)->required(option.is_required);
  if (option.kind == Option::Kind::values) {
    added->expected(1, -1)->allow_extra_args();
  } else if (option.kind == Option::Kind::repeated) {
    added->take_all();
  }
}

void check_command_name(const Commands& commands, std::string_view word) {
  std::vector<std::string> names;
  for (const auto& command : commands) {
    names.push_back(command->name());
  }
  if (!word.starts_with('-') && std::ranges::find(names, word) == names.end()) {
    throw CLI::ValidationError(fmt::format("expected a command, found {}; the nearest is \"{}\"",
                                           quote(word), nearest_word(word, names)));
  }
}

ExitCode dispatch(const Commands& commands, int argc, const char* const* argv, Console& console) {
  CLI::App app("Judge and scoring toolkit for the olympiad task Leaf Blower.", "leaf");
  app.set_version_flag("--version", "leaf " LEAF_VERSION);
  app.require_subcommand(1);
  for (const auto& command : commands) {
    Options options;
    command->declare(options);
    CLI::App* subcommand = app.add_subcommand(command->name(), command->summary());
    for (const Option& option : options.all()) {
      register_option(*subcommand, option);
    }
  }
  if (argc < 2) {
    std::fputs(app.help().c_str(), stderr);
    return ExitCode::fault;
  }
  try {
    check_command_name(commands, argv[1]);
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    console.print(version.what());
    return ExitCode::success;
  } catch (const CLI::Success&) {
    console.write(app.help());
    return ExitCode::success;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    console.error(error.what());
    console.note(fmt::format("Try \"leaf {}--help\".",
                             chosen.empty() ? "" : chosen.front()->get_name() + ' '));
    return ExitCode::fault;
  }
  const std::string name = app.get_subcommands().front()->get_name();
  const auto command =
      std::ranges::find_if(commands, [&](const auto& each) { return each->name() == name; });
  const ExitCode code = (*command)->run(console);
  console.flush_warnings();
  console.clear_progress();
  return code;
}

}  // namespace

int run_command_line(const Commands& commands, int argc, const char* const* argv) {
  // A file-size limit then fails the write, which is reported and cleaned up like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  Console console;
  try {
    return static_cast<int>(dispatch(commands, argc, argv, console));
  } catch (const std::exception& error) {
    console.error(error.what());
    return static_cast<int>(ExitCode::fault);
  }
}

}  // namespace leaf
