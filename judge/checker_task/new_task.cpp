#include "judge/checker_task/new_task.hpp"

#include <unistd.h>

#include <boost/filesystem/operations.hpp>

#include "judge/assets/assets.hpp"
#include "judge/base/judge_error.hpp"
#include "judge/checker_task/sandbox.hpp"
#include "judge/formats/json.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

std::string yaml_word(const std::string& text) {
  const bool is_plain = shell_word(text) == text && text.find_first_of("@:") == std::string::npos &&
                        text != "-" && lower_case(text) != "null";
  return is_plain ? text : Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::vector<std::string> command_for(const std::string& checker) {
  const std::vector<std::string_view> parts = split(checker, " ");
  std::vector<std::string> words(parts.begin(), parts.end());
  if (target_type(checker) == EntryType::file || words.empty()) {
    words = {checker};
  }
  const bool is_file = target_type(words[0]) == EntryType::file;
  if (words[0].ends_with(".py")) {
    words.insert(words.begin(), "python3");
  } else if (is_file && access(words[0].c_str(), X_OK) != 0) {
    throw JudgeError(located(words[0], 0,
                             "expected a program or a Python script, found neither; compile it, or "
                             "give a whole command, as in --checker \"ruby check.rb\""));
  }
  return words;
}

}  // namespace

std::string start_checker_task(const Path& root, const NewTask& task) {
  const std::vector<std::string> words = command_for(task.checker);
  for (const char* folder : {"task", "inputs", "reference"}) {
    create_folders(root / folder);
  }
  std::string command;
  for (std::string word : words) {
    if (target_type(word) == EntryType::file && !is_of_the_system(word)) {
      const Path copy = root / "task" / Path(word).filename();
      if (!is_same_file(word, copy)) {
        boost::filesystem::copy_file(word, copy);
      }
      word = (command.empty() ? "./" : "") + copy.filename().string();
    }
    command += (command.empty() ? "" : ", ") + yaml_word(word);
  }
  const Path name = boost::filesystem::canonical(root).filename();
  return fill_in(asset("judge/checker_task/templates/contest.yaml.in"),
                 {{"title", yaml_word(name.string())},
                  {"language", std::string(code_of(task.language))},
                  {"checker", command},
                  {"protocol", task.protocol},
                  {"goal", task.goal}});
}

}  // namespace leaf
