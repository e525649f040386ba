#include "judge/command_line/command.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <csignal>
#include <span>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"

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

void take_rest(std::vector<std::string>& words, const Option& option) {
  if (const auto mark = std::ranges::find(words, "--"); mark != words.end()) {
    std::for_each(mark + 1, words.end(), option.store);
    words.erase(mark, words.end());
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

// CLI11 would only say that the word was not expected, or that something else is missing.
void check_option_names(const CLI::App& command, const std::vector<std::string>& words) {
  std::vector<std::string> names;
  for (const CLI::Option* option : command.get_options()) {
    for (const std::string& name : option->get_lnames()) {
      names.push_back("--" + name);
    }
  }
  for (const std::string& word : std::span(words.begin(), std::ranges::find(words, "--"))) {
    const std::string name = word.substr(0, word.find('='));
    const bool lacks_a_dash = name.size() > 2 && std::ranges::count(names, '-' + name) > 0;
    if (lacks_a_dash || (name.starts_with("--") && std::ranges::count(names, name) == 0)) {
      const auto begun = std::ranges::find_if(
          names, [&](const std::string& each) { return each.starts_with(name); });
      throw CLI::ValidationError(
          fmt::format("expected an option, found {}; the nearest is \"{}\"", quote(name),
                      begun == names.end() ? nearest_word(name, names) : *begun));
    }
  }
}

// Only after a failure: a value may well look like an option.
void parse(CLI::App& app, const std::vector<std::string>& words) {
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));
  } catch (const CLI::Success&) {
    throw;
  } catch (const CLI::ValidationError&) {
    throw;
  } catch (const CLI::ParseError&) {
    check_option_names(app.get_subcommands().empty() ? app : *app.get_subcommands().front(), words);
    throw;
  }
}

ExitCode dispatch(const Commands& commands, int argc, const char* const* argv, Console& console) {
  CLI::App app(
      "Judge and scoring toolkit for the olympiad task Leaf Blower, and other output-only tasks.",
      "leaf");
  app.set_version_flag("--version", "leaf " LEAF_VERSION);
  app.require_subcommand(1);
  std::vector<std::string> words(argv + 1, argv + argc);
  for (const auto& command : commands) {
    CLI::App* subcommand = app.add_subcommand(command->name(), command->summary());
    // Registering every command's options would take longer than checking a small file.
    if (std::ranges::count(words, command->name()) == 0) {
      continue;
    }
    Options options;
    command->declare(options);
    for (const Option& option : options.all()) {
      if (option.kind != Option::Kind::rest) {
        register_option(*subcommand, option);
        continue;
      }
      subcommand->footer("After \"--\", " + option.names + "...: " + option.help);
      if (!words.empty() && words.front() == command->name()) {
        take_rest(words, option);
      }
    }
  }
  if (argc < 2) {
    std::fputs(app.help().c_str(), stderr);
    return ExitCode::fault;
  }
  if (words.front() == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  try {
    check_command_name(commands, words.front());
    parse(app, words);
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
