#include "judge/checker_task/named_tests.hpp"

#include <algorithm>
#include <set>

#include "judge/base/judge_error.hpp"
#include "judge/system/text.hpp"
#include "judge/task/test.hpp"

namespace leaf {

namespace {

constexpr std::string_view digit_bytes = "0123456789";

// So that "n9" comes before "n10".
std::string in_natural_order(std::string_view name) {
  constexpr std::size_t width = 20;
  std::string key;
  while (!name.empty()) {
    const std::size_t digits = std::min(name.find_first_not_of(digit_bytes), name.size());
    key.append(digits == 0 ? 0 : width - std::min(width, digits), '0') +=
        name.substr(0, std::max<std::size_t>(digits, 1));
    name.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return key;
}

// The number in each name, if the names differ by nothing else.
std::vector<int> numbers_of(const std::vector<std::string>& names) {
  const std::string& first = names.front();
  for (std::size_t end = first.find_last_of(digit_bytes) + 1; end > 0;) {
    const std::string before = first.substr(0, first.find_last_not_of(digit_bytes, end - 1) + 1);
    const std::string after = first.substr(end);
    std::vector<int> numbers;
    for (std::string_view name : names) {
      if (name.size() > before.size() + after.size() && name.starts_with(before) &&
          name.ends_with(after)) {
        name = name.substr(before.size(), name.size() - before.size() - after.size());
        if (const auto number = parse_number<int>(name);
            is_digits(name) && number && *number <= largest_test_id) {
          numbers.push_back(*number);
        }
      }
    }
    if (std::set(numbers.begin(), numbers.end()).size() == names.size()) {
      return numbers;
    }
    end = before.find_last_of(digit_bytes) + 1;
  }
  return {};
}

bool is_left_by_a_system(const std::string& name) {
  return name.starts_with('.') || name.ends_with('~') ||
         is_one_of(lower_case(name), "thumbs.db desktop.ini");
}

}  // namespace

NamedTests::NamedTests(const Path& inputs) {
  // By their order, and with their plain names.
  std::map<std::string, std::pair<std::string, std::string>> files;
  for (const Path& path : list_folder(inputs)) {
    const std::string file = path.filename().string();
    if (target_type(path) != EntryType::file || is_left_by_a_system(file)) {
      continue;
    }
    const std::string plain = plain_spelling(path.stem().string());
    if (const auto [other, is_new] = files.try_emplace(in_natural_order(plain), plain, file);
        !is_new) {
      throw JudgeError(located(path.string(), 0,
                               "expected a test with a name of its own, found that of " +
                                   other->second.second +
                                   "; the judges' answers belong in reference/"));
    }
  }
  std::vector<std::string> names;
  names.reserve(files.size());
  for (const auto& [order, input] : files) {
    names.push_back(input.first);
  }
  const std::vector<int> numbers = names.empty() ? std::vector<int>() : numbers_of(names);
  is_numbered_ = numbers.size() == names.size();
  for (const auto& [order, input] : files) {
    const auto& [name, file] = input;
    const std::size_t position = inputs_.size();
    const int id = is_numbered_ ? numbers[position] : static_cast<int>(position) + 1;
    inputs_[id] = file;
    // A bare number may be a date or a version, which the rules for numbers know.
    const std::optional<int> bare = is_digits(name) ? parse_number<int>(name) : std::nullopt;
    if (!bare) {
      known_.by_name[name] = id;
    }
    if (is_numbered_ || bare) {
      known_.by_number[bare.value_or(id)] = id;
    }
    if (const std::string extension = lower_case(Path(file).extension().string());
        extension.size() > 1 && !is_one_of(extension.substr(1), known_.extensions)) {
      known_.extensions += extension.substr(1) + ' ';
    }
  }
}

std::vector<int> NamedTests::ids() const {
  std::vector<int> ids;
  ids.reserve(inputs_.size());
  for (const auto& [id, input] : inputs_) {
    ids.push_back(id);
  }
  return ids;
}

std::string NamedTests::label(int test) const {
  return is_numbered_ ? std::to_string(test) : Path(input_name(test)).stem().string();
}

std::string NamedTests::input_name(int test) const {
  return inputs_.contains(test) ? inputs_.at(test) : std::to_string(test) + ".in";
}

std::string NamedTests::output_name(int test) const {
  const Path input = input_name(test);
  const std::string name = input.stem().string();
  const bool is_of_cms = is_numbered_ && name.starts_with("input_") && is_digits(name.substr(6)) &&
                         name.size() == 9 && input.extension() == ".txt";
  return is_of_cms ? "output" + input.string().substr(5) : name + ".out";
}

std::optional<int> NamedTests::test_of_input(std::string_view file_name) const {
  for (const auto& [id, input] : inputs_) {
    if (input == file_name) {
      return id;
    }
  }
  return std::nullopt;
}

}  // namespace leaf
