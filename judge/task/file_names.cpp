#include "judge/task/file_names.hpp"

#include <algorithm>

#include "judge/identity/safe_names.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

using Words = std::initializer_list<std::string_view>;

constexpr std::string_view digit_bytes = "0123456789";

bool strip_ending(std::string_view& name, Words endings) {
  for (const std::string_view ending : endings) {
    if (name.ends_with(ending)) {
      name.remove_suffix(ending.size());
      return true;
    }
  }
  return false;
}

// "(1)", as browsers and mail programs add to a second download.
bool strip_copy_number(std::string_view& name) {
  const std::size_t open = name.rfind('(');
  if (open == std::string_view::npos || !name.ends_with(')') ||
      name.find_first_not_of(digit_bytes, open + 1) != name.size() - 1) {
    return false;
  }
  name = name.substr(0, open);
  return true;
}

// The name without what saving and copying add. `has_extension` is set if `extension` was there.
std::string_view bare_name(std::string_view name, std::string_view extension, bool& has_extension) {
  has_extension = false;
  for (;;) {
    if (strip_ending(name, {extension})) {
      has_extension = true;
    } else if (!strip_copy_number(name) &&
               !strip_ending(name,
                             {".txt", " - copy", " - copie", " copy", " copie", " ", "\u00A0"})) {
      return name;
    }
  }
}

std::optional<int> number_after(std::string_view name, std::string_view prefix) {
  if (!name.starts_with(prefix)) {
    return std::nullopt;
  }
  name.remove_prefix(prefix.size());
  if (!prefix.empty() && name.find_first_of("._- ") == 0) {
    name.remove_prefix(1);
  }
  return name.find_first_not_of(digit_bytes) == std::string_view::npos ? parse_number<int>(name)
                                                                       : std::nullopt;
}

struct NumberInName {
  std::size_t start;
  std::size_t length;
  /// The letters before it, past any separators.
  std::string_view word;
};

// Whether a number after this word counts versions, runs or people.
bool is_counted(std::string_view word) {
  return is_one_of(word,
                   "v ver version run try attempt essai copy copie seed team equipe quipe "
                   "pupil student eleve ve group groupe");
}

std::string_view last_letters(std::string_view text) {
  return text.substr(text.find_last_not_of("abcdefghijklmnopqrstuvwxyz") + 1);
}

// But for copy numbers in brackets, and what is counted.
std::vector<NumberInName> numbers_in(std::string_view name) {
  std::vector<NumberInName> numbers;
  for (std::size_t start = name.find_first_of(digit_bytes); start != std::string_view::npos;) {
    const std::size_t end = std::min(name.find_first_not_of(digit_bytes, start), name.size());
    std::string_view word = name.substr(0, start);
    const bool is_copy_number = word.ends_with('(') && name.substr(end).starts_with(')');
    const bool is_negative = word.ends_with(".-");
    word = last_letters(word.substr(0, word.find_last_not_of("._- #") + 1));
    const bool is_year = end - start == 4 && name.substr(start).starts_with("20") &&
                         name.find_first_of(digit_bytes, end) != std::string_view::npos;
    if (!is_copy_number && !is_negative && !is_year && !name.substr(0, start).ends_with("final") &&
        !is_counted(word)) {
      numbers.push_back({start, end - start, word});
    }
    start = name.find_first_of(digit_bytes, end);
  }
  return numbers;
}

// A number after "leaf" is the test, whatever else the name holds; failing that, one after a word
// for an answer; failing that, the only number that is a test.
std::optional<TestName> test_pointed_to(std::string_view name, const std::vector<int>& test_ids,
                                        CmsNumber cms) {
  std::optional<TestName> best;
  int best_strength = -1;
  bool is_ambiguous = false;
  for (const auto& [start, length, word] : numbers_in(name)) {
    int test = parse_number<int>(name.substr(start, length)).value_or(-1);
    // Only CMS's own spelling counts from 0: whoever types "output_3" means test 3.
    if (cms == CmsNumber::position && length == 3 && name.substr(0, start).ends_with("output_")) {
      test = test < std::ssize(test_ids) ? test_ids[test] : -1;
    }
    const bool is_a_test = std::binary_search(test_ids.begin(), test_ids.end(), test);
    const int strength =
        word.ends_with("leaf")
            ? 2
            : (is_one_of(word, "test case out output sortie ans answer sol solution") ? 1 : 0);
    const std::string_view rest = name.substr(start + length);
    // "leaf.1.0.out" may mean 1 or 10; "leaf.1.8moves.out" and "leaf.1.12345.out" mean 1.
    const std::string_view next = rest.substr(0, rest.find('.', 1));
    const bool is_decimal = next.starts_with('.') && next.size() <= 3 && is_digits(next.substr(1));
    if (strength > best_strength && (strength > 0 || is_a_test)) {
      best = {test, false, start, length};
      best_strength = strength;
      is_ambiguous = is_decimal;
    } else if (strength == best_strength && test != best->test && (strength > 0 || is_a_test)) {
      is_ambiguous = true;
    }
  }
  return is_ambiguous ? std::nullopt : best;
}

bool is_exact_name(std::string_view name) {
  bool is_output = false;
  const std::string_view bare = bare_name(name, ".out", is_output);
  const bool is_of_cms = number_after(bare, "output") && bare.size() == 10 && bare[6] == '_';
  return is_of_cms || (is_output && number_after(bare, bare.starts_with("leaf") ? "leaf" : ""));
}

// "TITLE_USER_attempt_2026-03-01-10-15-02_".
Prefix prefix_with_time(std::string_view name) {
  constexpr std::string_view form = "_0000-00-00-00-00-00_";
  std::string shape(name);
  std::replace_if(
      shape.begin(), shape.end(), [](char byte) { return byte > '0' && byte <= '9'; }, '0');
  const std::size_t at = shape.find(form);
  return at != std::string::npos && split(name.substr(0, at), "_").size() >= 3
             ? Prefix{at, at + form.size()}
             : Prefix();
}

// "ADDRESS_1_", with the version.
Prefix prefix_with_address(std::string_view name) {
  const std::size_t first = name.find('_', name.find('@'));
  const std::size_t second = first == std::string_view::npos ? first : name.find('_', first + 1);
  return second != std::string_view::npos && is_digits(name.substr(first + 1, second - first - 1))
             ? Prefix{first, second + 1}
             : Prefix();
}

// "4101-7001 - NAME - Mar 1, 2026 1015 AM - ".
Prefix prefix_with_date(std::string_view name) {
  const std::size_t first = name.find(" - ");
  const std::size_t year = name.find(" 20", name.find(" - ", std::min(first, name.size()) + 1));
  const std::size_t end = name.find(" - ", year);
  return end != std::string_view::npos && first > 4 &&
                 name.find_first_not_of("0123456789-") == first
             ? Prefix{end, end + 3}
             : Prefix();
}

// "Test 2 - Ann Lee - " or "Round 2_alee_", before a name such as "3.out".
Prefix prefix_with_title(std::string_view name) {
  for (const std::string_view gap : {" - ", "_"}) {
    const std::size_t at = name.rfind(gap);
    const std::string_view before = name.substr(0, at);
    if (at != std::string_view::npos && is_exact_name(name.substr(at + gap.size())) &&
        contains(before, " ") && before.find_last_of(digit_bytes) < at - 1 &&
        !is_counted(last_letters(before)) && !before.ends_with("leaf") &&
        !before.ends_with("test")) {
      return {at, at + gap.size()};
    }
  }
  return {};
}

bool strip_compression(std::string_view& name) {
  return strip_ending(name, {".gz", ".bz2", ".xz", ".zst"});
}

}  // namespace

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

Prefix prefix_of(std::string_view file_name) {
  const std::string name = lower_case(file_name);
  if (name.starts_with("leaf.")) {
    return {};
  }
  for (const auto find :
       {prefix_with_time, prefix_with_address, prefix_with_date, prefix_with_title}) {
    if (const Prefix prefix = find(name); prefix.length > 0) {
      return prefix;
    }
  }
  return {};
}

std::optional<TestName> test_named_by(std::string_view path, const std::vector<int>& test_ids,
                                      CmsNumber cms) {
  const std::size_t skipped = prefix_of(base_name(path)).length;
  const std::string name = lower_case(base_name(path).substr(skipped));
  std::optional<TestName> named = test_pointed_to(archive_stem(name).value_or(name), test_ids, cms);
  if (is_exact_name(name)) {
    const std::size_t start = name.find_first_of(digit_bytes);
    const std::size_t length = name.find_first_not_of(digit_bytes, start) - start;
    named = named.value_or(TestName{-1, true, start, length});
    named->is_exact = true;
  }
  if (named) {
    named->start += skipped;
  }
  return named;
}

bool is_named_as_input(std::string_view path) {
  const std::string name = lower_case(base_name(path));
  bool is_input = false;
  const std::string_view bare = bare_name(name, ".in", is_input);
  return is_input || number_after(bare, "input").has_value();
}

bool is_source_code(std::string_view path) {
  const std::string name = lower_case(base_name(path));
  return contains(name, ".") && is_one_of(name.substr(name.rfind('.') + 1),
                                          "c cc cpp cxx c++ h hpp cs go hs ipynb java jl js kt ml "
                                          "pas php pl py rb rs scala sh swift ts");
}

bool is_clutter(std::string_view path) {
  const std::string whole = lower_case(with_git_names(std::string(path)));
  std::string_view name = base_name(whole);
  const auto folders = split(std::string_view(whole).substr(0, whole.size() - name.size()), "/\\");
  if (std::any_of(folders.begin(), folders.end(), is_system_folder)) {
    return true;
  }
  constexpr std::string_view of_tools =
      ".ds_store thumbs.db desktop.ini makefile cmakelists.txt smime.p7s signature.asc";
  constexpr std::string_view of_handout =
      ".leaf-files index.html readme.txt statement.en.pdf statement.fr.pdf statement.pdf "
      "statement.html statement.en.html statement.fr.html license check-linux leaf-check "
      "leaf-check.exe licence.txt licences.txt";
  // Outlook's name for the pictures in a signature.
  const bool is_logo =
      name.starts_with("image0") && is_one_of(name.substr(name.rfind('.') + 1), "png jpg gif");
  return is_logo || is_one_of(name, of_tools) || is_one_of(name, of_handout) ||
         name.starts_with(".git") || name.starts_with("._") || name.starts_with(".#") ||
         (name.starts_with('#') && name.ends_with('#')) || is_source_code(name) ||
         strip_ending(name, {"~", ".bak", ".orig", ".swp", ".swo"});
}

std::optional<std::string> archive_stem(std::string_view name) {
  const std::string lowered = lower_case(name);
  std::string_view stem = lowered;
  const bool is_compressed = strip_compression(stem);
  if (!strip_ending(stem, {".zip", ".7z", ".rar", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tzst",
                           ".zipx"}) &&
      !is_compressed) {
    return std::nullopt;
  }
  return std::string(name.substr(0, stem.size()));
}

std::string decompressed_name(std::string_view name) {
  const std::string lowered = lower_case(name);
  std::string_view stem = lowered;
  strip_compression(stem);
  return std::string(name.substr(0, stem.size()));
}

}  // namespace leaf
