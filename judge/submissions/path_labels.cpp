#include "judge/submissions/path_labels.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "judge/submissions/file_names.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

// Each also in the plural, and with a number.
constexpr std::string_view words_of_work =
    // The task and its files.
    "leaf leaves blower leafblower souffleur feuille fario task problem probleme sujet contest "
    "concours round "
    "test testcase case cas exo exercice exercise question part partie yard jardin sample example "
    "exemple "
    "in input entree out output sortie ans answer reponse response sol solution result resultat re "
    "move "
    "deplacement score point pts len length "
    "txt text dat data donnee log file fichier folder dossier archive zip tar submission submit "
    "rendu upload download "
    "src source code bin build cmake debug release target project projet work travail unix window "
    "linux main master obj x "
    "my me mes mon ma the of de du des le la les for pour and et all tout "
    // Runs and versions.
    "run try attempt essai tentative v ver version seed final finale last latest dernier derniere "
    "first premier second "
    "deuxieme third old older ancien ancienne new newer nouveau nouvelle best better meilleur good "
    "bon fixed fix "
    "again retry short shorter long mine corrected corrige improved updated backup tmp temp draft "
    "copy copie day jour morning "
    "afternoon matin "
    // Methods.
    "greedy glouton naive naif simple basic direct mst spanning tree steiner annealing sa recuit "
    "local search "
    "brute force random heuristic heuristique exact opt optimal optimised optimized fast slow "
    "rapide lent manual "
    "hand by small large big petit grand easy hard py python cpp java";

bool is_word_of_work(std::string_view chunk) {
  // With a capital, these are more likely parts of names.
  if (is_one_of(lower_case(chunk), "de du le la ma me sol") && chunk.front() < 'a') {
    return false;
  }
  std::string letters = squashed(chunk);
  std::replace_if(
      letters.begin(), letters.end(), [](char byte) { return byte >= '0' && byte <= '9'; }, ' ');
  const std::vector<std::string_view> words = split(letters, " ");
  return !words.empty() && std::ranges::all_of(words, [](std::string_view word) {
    return is_one_of(word, words_of_work) ||
           (word.size() > 3 && word.ends_with('s') &&
            is_one_of(word.substr(0, word.size() - 1), words_of_work));
  });
}

// "3", "t3" or "Q3".
std::optional<int> number_in(std::string_view name) {
  name.remove_prefix(name.find_first_of("tTqQ") == 0 ? 1 : 0);
  return is_digits(name) ? std::optional(parse_number<int>(name).value_or(-1)) : std::nullopt;
}

// Google Forms puts " - " and the sender's name after whatever a file was called.
std::string label_of_file(std::string_view name, const char* test) {
  const std::size_t dash = name.rfind(" - ");
  const bool has_suffix =
      dash != std::string_view::npos && (test == nullptr || test < name.data() + dash);
  const std::string suffix = has_suffix ? label_in(name.substr(dash + 3)) : "";
  return suffix.empty() ? label_in(name, test) : suffix;
}

}  // namespace

bool starts_with_date(std::string_view text) {
  std::string date(text.substr(0, 10));
  std::erase_if(date, [](char byte) { return byte == '-' || byte == '_' || byte == '.'; });
  date.resize(8);
  const int month = parse_number<int>(date.substr(4, 2)).value_or(0);
  const int day = parse_number<int>(date.substr(6, 2)).value_or(0);
  return is_digits(date) && date.starts_with("20") && month >= 1 && month <= 12 && day >= 1 &&
         day <= 31;
}

std::string label_in(std::string_view name, const char* test) {
  const char* start = nullptr;
  const char* end = nullptr;
  bool follows_work = false;
  bool takes_any_number = false;
  for (const std::string_view chunk : split(name, " _-.,()[]#")) {
    const auto offset = static_cast<std::size_t>(chunk.data() - name.data());
    const bool holds_test =
        test != nullptr && test >= chunk.data() && test < chunk.data() + chunk.size();
    const bool is_date = starts_with_date(name.substr(offset)) && !is_digits(name);
    const bool is_copy_number =
        is_digits(chunk) && offset > 0 && name[offset - 1] == '(' && chunk.size() <= 2;
    const bool is_counter =
        follows_work && (is_digits(chunk) ? takes_any_number || chunk.size() <= 2
                                          : chunk.size() == 1 && offset + 1 == name.size());
    const bool is_time = takes_any_number && chunk.front() >= '0' && chunk.front() <= '9';
    follows_work = is_word_of_work(chunk) || (holds_test && is_digits(chunk)) || is_date ||
                   is_copy_number || is_counter || is_time;
    takes_any_number =
        follows_work && (takes_any_number || holds_test || is_date || chunk == "seed");
    if (!follows_work) {
      start = start == nullptr ? chunk.data() : start;
      // "alice3" for test 3 is Alice's.
      end = holds_test && test > chunk.data() ? test : chunk.data() + chunk.size();
    }
  }
  return start == nullptr ? "" : std::string(start, end);
}

std::vector<std::string_view> parts_of(std::string_view path) { return split(path, "/\\"); }

PathLabels::PathLabels(const std::vector<AnswerPath>& answers, const std::vector<int>& test_ids)
    : test_ids_(test_ids) {
  for (const auto& [path, test] : answers) {
    for (const std::string_view part : parts_of(path)) {
      const std::string stem = archive_stem(part).value_or(std::string(part));
      numbers_are_tests_ = numbers_are_tests_ && number_in(stem).value_or(test) == test;
    }
  }
  // At each depth, the labels as they are first spelt, by their plain form.
  std::vector<std::map<std::string, std::string>> levels;
  std::size_t fewest_labels = std::numeric_limits<std::size_t>::max();
  std::size_t most_in_folders = 0;
  for (const AnswerPath& answer : answers) {
    std::size_t level = 0;
    const std::vector<std::string> labels = of(answer.path);
    for (const std::string& label : labels) {
      if (!label.empty()) {
        levels.resize(std::max(levels.size(), level + 1));
        levels[level++].emplace(squashed(label), label);
      }
    }
    const std::size_t in_folders = level - (labels.empty() || labels.back().empty() ? 0 : 1);
    fewest_labels = std::min(fewest_labels, level);
    most_in_folders = std::max(most_in_folders, in_folders);
  }
  while (depth_ + 1 < levels.size() && levels[depth_].size() == 1) {
    ++depth_;
  }
  if (!levels.empty() && levels[depth_].size() > 1) {
    for (const auto& [plain, label] : levels[depth_]) {
      people_.push_back(label);
    }
  } else if (fewest_labels < most_in_folders) {
    depth_ = fewest_labels;
    people_ = {levels[depth_].begin()->second, ""};
  } else if (!levels.empty()) {
    sole_ = levels[depth_].begin()->second;
  }
}

std::vector<std::string> PathLabels::of(std::string_view path, bool is_archive) const {
  const std::vector<std::string_view> parts = parts_of(path);
  std::vector<std::string> labels;
  for (const std::string_view& part : parts) {
    const std::optional<std::string> stem = archive_stem(part);
    const std::string name = stem.value_or(std::string(part));
    const bool is_file = &part == &parts.back() && !is_archive;
    const std::optional<TestName> named = is_file ? test_named_by(part, test_ids_) : std::nullopt;
    const bool is_named_for_test = named && (!stem || decompressed_name(part) == *stem);
    if (is_named_for_test) {
      labels.push_back(label_of_file(name, name.data() + named->start));
    } else {
      const bool has_none = (is_file && !stem) || (numbers_are_tests_ && number_in(name)) ||
                            name.ends_with("(File responses)");
      labels.push_back(has_none ? "" : (stem ? label_of_file(name, nullptr) : label_in(name)));
    }
  }
  return labels;
}

std::string list_people(const std::vector<std::string>& people) {
  constexpr std::size_t most_named = 3;
  std::string list;
  for (std::size_t index = 0; index < std::min(people.size(), most_named); ++index) {
    list +=
        (index == 0 ? "" : ", ") + (people[index].empty() ? "and none" : '"' + people[index] + '"');
  }
  return people.size() > most_named
             ? list + " and " + std::to_string(people.size() - most_named) + " more"
             : list;
}

}  // namespace leaf
