#include "judge/submissions/path_claims.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "judge/submissions/course_downloads.hpp"
#include "judge/system/text.hpp"
#include "judge/task/file_names.hpp"

namespace leaf {
namespace {

// "3", "t3" or "Q3".
std::optional<int> number_in(std::string_view name) {
  name.remove_prefix(name.find_first_of("tTqQ") == 0 ? 1 : 0);
  return is_digits(name) ? std::optional(parse_number<int>(name).value_or(-1)) : std::nullopt;
}

std::string stem_of(std::string_view part) {
  return archive_stem(part).value_or(std::string(part));
}

// "ann.lee" is a name, and "ann.zip.txt" is Ann's.
std::string folder_label(const std::string& name) {
  return archive_stem(name).value_or(archive_stem(name.substr(0, name.rfind('.'))).value_or(name));
}

// A " - " stands where the test was. Numbers right after it count moves or copies.
std::string without_test(std::string_view name, const TestName& named) {
  std::string_view before = name.substr(0, named.start);
  before = before.substr(0, before.find_last_not_of("._- #") + 1);
  before.remove_suffix(lower_case(before).ends_with("leaf") ? 4 : 0);
  std::string_view after = name.substr(named.start + named.length);
  if (!after.starts_with(" - ")) {
    const std::size_t word = std::min(after.find_first_not_of("0123456789._-() "), after.size());
    after.remove_prefix(word);
  }
  return std::string(before) + " - " + std::string(after);
}

class PathReader {
 public:
  PathReader(Claims& claims, const std::vector<AnswerPath>& answers, const Task& task,
             const std::vector<int>& test_ids, bool trusts_accounts, bool is_in_mail)
      : claims_(claims), task_(task), test_ids_(test_ids) {
    // A pupil's own "beam_100_42_leaf.1.out" has Canvas's form. A download is called "submissions",
    // or has several pupils; and each file has a number of its own.
    std::map<std::string, std::string_view> file_of_number;
    std::set<std::string> pupils;
    bool is_called_so = false;
    for (const auto& [path, test] : answers) {
      for (const std::string_view part : parts_of(path)) {
        numbers_are_tests_ = numbers_are_tests_ && number_in(stem_of(part)).value_or(test) == test;
        if (const std::optional<CourseName> canvas = canvas_name(part)) {
          may_be_canvas_ = may_be_canvas_ &&
                           file_of_number.emplace(canvas->file_number, part).first->second == part;
          pupils.insert(canvas->pupil);
          is_called_so = is_called_so || contains(lower_case(path), "submissions");
        } else if (const std::optional<CourseName> moodle = moodle_name(part)) {
          pupils.insert(moodle->account.number);
        }
      }
    }
    // One pupil may well attach a file as it came from a download.
    are_accounts_sure_ = pupils.size() > 1 || !is_in_mail;
    is_surely_canvas_ = pupils.size() > 1 || (!is_in_mail && (is_called_so || trusts_accounts));
  }

  std::size_t add(std::size_t parent, const std::string& path) {
    const std::vector<std::string_view> parts = parts_of(path);
    for (std::size_t depth = 1; depth < parts.size(); ++depth) {
      const auto [known, is_new] = folders_.try_emplace({parent, parts[depth - 1]});
      parent = known->second =
          is_new ? add_part(parent, parts[depth - 1], depth, false) : known->second;
    }
    return add_part(parent, parts.back(), parts.size(), true);
  }

 private:
  // A platform's part of the name is a claim, around that of the file's own name.
  std::size_t add_part(std::size_t parent, std::string_view part, std::size_t depth,
                       bool is_answer) {
    std::optional<CourseName> course = moodle_name(part);
    if (!course && may_be_canvas_) {
      course = canvas_name(part);
    }
    std::string name(part);
    if (course) {
      course->account.is_sure = course->account.is_lasting ? is_surely_canvas_ : are_accounts_sure_;
      parent = claims_.add(
          {Claim::Kind::account, course->pupil, parent, depth, "", "", course->account});
      name = course->file;
    } else if (const Prefix prefix = prefix_of(part); prefix.length > 0) {
      parent =
          claims_.add({Claim::Kind::folder, name.substr(0, prefix.label_length), parent, depth});
      name.erase(0, prefix.length);
    }
    Claim claim{is_answer ? Claim::Kind::answer : Claim::Kind::folder,
                is_answer ? stem_of(name) : folder_label(name), parent, depth};
    const std::optional<TestName> named = task_.test_named_by(name, test_ids_);
    const bool is_a_tests_name =
        named && named->length == claim.text.size() && !is_digits(claim.text);
    if (named && is_answer) {
      claim.text = without_test(claim.text, *named);
    }
    claim.names_work =
        !is_answer && (is_a_tests_name || (numbers_are_tests_ && number_in(claim.text)) ||
                       claim.text.ends_with("(File responses)"));
    return claims_.add(std::move(claim));
  }

  Claims& claims_;
  const Task& task_;
  const std::vector<int>& test_ids_;
  bool numbers_are_tests_ = true;
  bool may_be_canvas_ = true;
  bool is_surely_canvas_ = false;
  bool are_accounts_sure_ = true;
  std::map<std::pair<std::size_t, std::string_view>, std::size_t> folders_;
};

}  // namespace

std::vector<std::string_view> parts_of(std::string_view path) { return split(path, "/\\"); }

std::vector<std::size_t> add_path_claims(Claims& claims, std::size_t parent,
                                         const std::vector<AnswerPath>& answers, const Task& task,
                                         const std::vector<int>& test_ids, bool trusts_accounts) {
  const bool is_in_mail = parent != no_claim && claims[parent].parent != no_claim;
  PathReader reader(claims, answers, task, test_ids, trusts_accounts, is_in_mail);
  std::vector<std::size_t> added;
  added.reserve(answers.size());
  for (const AnswerPath& answer : answers) {
    added.push_back(reader.add(parent, answer.path));
  }
  return added;
}

}  // namespace leaf
