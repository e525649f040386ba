#include "judge/checker_task/answer_names.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr std::string_view answer_words =
    "out output ans answer sol solution res result submission sortie reponse resultat";
constexpr std::string_view idle_words =
    "in txt csv json dat test my mon ma best final copy copie of de for";

bool is_in_a_word(std::string_view name, std::size_t at) {
  const auto byte = static_cast<unsigned char>(at < name.size() ? name[at] : ' ');
  return byte >= 0x80 || std::isalnum(byte) != 0;
}

// With separators in place of each "(2)".
std::string without_copy_numbers(std::string name) {
  for (std::size_t open = name.find('('); open != std::string::npos;
       open = name.find('(', open + 1)) {
    const std::size_t close = name.find(')', open);
    if (close != std::string::npos && is_digits(name.substr(open + 1, close - open - 1))) {
      name.replace(open, close + 1 - open, close + 1 - open, '_');
    }
  }
  return name;
}

// Notes, logs, Exchange's ATT00001.txt, and Blackboard's receipt, whose title may name a test.
bool is_no_answer(const KnownNames& known, const std::string& name) {
  const std::string extension = name.substr(name.rfind('.') + 1);
  const std::string stem = name.substr(0, name.rfind('.'));
  return (is_one_of(extension, "md log err htm html") && !is_one_of(extension, known.extensions)) ||
         (stem.starts_with("att000") && is_digits(stem.substr(3))) ||
         (contains(stem, "_attempt_") && prefix_of(stem + '_').length == stem.size() + 1);
}

std::vector<TestName> names_within(const KnownNames& known, const std::string& name) {
  const std::string plain = without_copy_numbers(plain_spelling(name));
  const std::string whole = plain_spelling(name);
  // An extension is no name, though a test be called "out".
  const std::size_t ending = name.rfind('.');
  std::vector<TestName> held;
  for (const auto& [sought, id] : known.by_name) {
    const std::string& text = contains(sought, "(") ? whole : plain;
    for (std::size_t at = text.find(sought); at != std::string::npos && at <= ending;
         at = text.find(sought, at + 1)) {
      if (!is_in_a_word(name, at - 1) && !is_in_a_word(name, at + sought.size())) {
        held.push_back({id, false, at, sought.size()});
      }
    }
  }
  // "a_small" also holds "a" and "small".
  std::erase_if(held, [all = held](const TestName& one) {
    return std::ranges::any_of(all, [&](const TestName& other) {
      return other.length > one.length && other.start <= one.start &&
             one.start + one.length <= other.start + other.length;
    });
  });
  return held;
}

// "Été", or "été" as a Mac spells it. Folding changes lengths, so whole words are compared.
std::vector<TestName> accented_names_within(const KnownNames& known, const std::string& name) {
  std::vector<TestName> held;
  const std::vector<std::string_view> words = split(name, "_-. ");
  for (const auto& [sought, id] : known.by_name) {
    if (std::ranges::all_of(sought,
                            [](char byte) { return static_cast<unsigned char>(byte) < 0x80; })) {
      continue;
    }
    const std::size_t count = split(sought, "_").size();
    for (std::size_t first = 0; first + count <= words.size(); ++first) {
      const std::string_view part(words[first].begin(), words[first + count - 1].end());
      if (folded(plain_spelling(part)) == folded(sought)) {
        held.push_back(
            {id, false, static_cast<std::size_t>(part.data() - name.data()), part.size()});
      }
    }
  }
  return held;
}

// The words of `text` but for the test's name.
std::vector<std::string> other_words(const std::string& text, const TestName& named) {
  return plain_words(without_copy_numbers(text.substr(0, named.start) + ' ' +
                                          text.substr(named.start + named.length)));
}

bool say_nothing_else(const KnownNames& known, const std::vector<std::string>& words) {
  return std::ranges::all_of(words, [&](const std::string& word) {
    return is_one_of(word, answer_words) || is_one_of(word, idle_words) ||
           is_one_of(word, known.extensions);
  });
}

// In "large - Bob Small.out", the part between dashes that has a name to itself is the test.
bool has_a_field_to_itself(const KnownNames& known, const std::string& name, TestName named) {
  const std::size_t dash = name.rfind(" - ", named.start);
  const std::size_t start = dash == std::string::npos ? 0 : dash;
  const std::size_t end = std::min(name.find(" - ", named.start + named.length), name.size());
  named.start -= start;
  return say_nothing_else(known, other_words(name.substr(start, end - start), named));
}

std::optional<TestName> by_number(const KnownNames& known, const std::string& name) {
  std::vector<int> numbers;
  numbers.reserve(known.by_number.size());
  for (const auto& [number, id] : known.by_number) {
    numbers.push_back(number);
  }
  std::optional<TestName> named =
      numbers.empty() ? std::nullopt : test_named_by(name, numbers, CmsNumber::id);
  if (named) {
    named->test = known.by_number.contains(named->test) ? known.by_number.at(named->test) : -1;
  }
  return named;
}

}  // namespace

std::string plain_spelling(std::string_view name) {
  std::string plain = lower_case(name);
  std::replace_if(
      plain.begin(), plain.end(),
      [](char byte) {
        return contains("-. ", {&byte, 1});
      },
      '_');
  return plain;
}

std::optional<TestName> test_among(const KnownNames& known, std::string_view path) {
  const std::size_t skipped = prefix_of(base_name(path)).length;
  const std::string name = lower_case(base_name(path).substr(skipped));
  if (is_no_answer(known, name)) {
    return std::nullopt;
  }
  std::vector<TestName> held = names_within(known, name);
  held = held.empty() ? accented_names_within(known, name) : held;
  const auto is_one_test = [&] {
    return !held.empty() &&
           std::ranges::count(held, held.front().test, &TestName::test) == std::ssize(held);
  };
  std::optional<TestName> named = held.empty() ? by_number(known, name) : std::nullopt;
  if (!is_one_test()) {
    std::erase_if(held,
                  [&](const TestName& each) { return !has_a_field_to_itself(known, name, each); });
  }
  named = is_one_test() ? held.front() : named;
  if (named) {
    const std::vector<std::string> words = other_words(name, *named);
    named->is_exact =
        say_nothing_else(known, words) && std::ranges::any_of(words, [](const std::string& word) {
          return is_one_of(word, answer_words);
        });
    named->start += skipped;
  }
  return named;
}

}  // namespace leaf
