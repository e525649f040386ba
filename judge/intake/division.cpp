#include "judge/intake/division.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "judge/submissions/file_names.hpp"
#include "judge/system/folding.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

struct Owner {
  std::string name;
  std::optional<CourseName> course;
  // The part of the path that names them.
  std::size_t part = 0;
};

class Divider {
 public:
  Divider(const std::string& folder, const Contents& survey, const ContentsReader& surveyor,
          const KnownEntrants& known, bool splits)
      : prefix_(folder.empty() ? "" : folder + '/'),
        answers_(prefixed(survey.answers)),
        surveyor_(surveyor),
        known_(known),
        labels_(answers_, surveyor.test_ids),
        splits_(splits),
        fork_(first_fork()) {
    for (const std::string& archive : survey.archives) {
      archives_.insert(prefix_ + archive);
    }
    is_canvas_ = is_from_canvas();
    for (const std::string& archive : archives_) {
      open_down_to_owner(archive);
    }
    for (const AnswerPath& answer : answers_) {
      open_down_to_owner(answer.path);
    }
  }

  void distribute(const ArrivedFile& file) {
    const std::string path = prefix_ + file.path;
    if (const std::optional<Owner> owner = owner_of(path)) {
      give(file, *owner);
    } else if (archives_.contains(path) && to_open_.contains(spelt(parts_of(path)))) {
      for (const ArrivedFile& inner :
           take_out(file, surveyor_.max_unpacked_size,
                    [&](const std::string& fault) { division.faults.push_back(fault); })) {
        distribute(inner);
      }
    } else {
      division.rest.push_back(file);
    }
  }

  Division division;

 private:
  static std::string spelt(const std::vector<std::string_view>& parts) {
    return fmt::format("{}", fmt::join(parts, "/"));
  }

  [[nodiscard]] std::vector<AnswerPath> prefixed(std::vector<AnswerPath> answers) const {
    for (AnswerPath& answer : answers) {
      answer.path.insert(0, prefix_);
    }
    return answers;
  }

  void open_down_to_owner(const std::string& path) {
    if (const std::optional<Owner> owner = owner_of(path)) {
      std::vector<std::string_view> parts = parts_of(path);
      for (parts.resize(owner->part); !parts.empty(); parts.pop_back()) {
        to_open_.insert(spelt(parts));
      }
    }
  }

  [[nodiscard]] std::optional<std::string> declared_in(std::string_view part,
                                                       const std::string& label,
                                                       bool is_plain_file) const {
    const std::string stem = archive_stem(part).value_or(std::string(part));
    // A short number is more likely a test's or a run's than an ID.
    const auto named = [&](const std::string& text) {
      const bool is_doubtful = is_digits(text) && (label.empty() || (text.size() <= 3 && !splits_));
      return text.empty() || is_doubtful ? std::set<std::string>() : known_.named(text);
    };
    std::set<std::string> entrants = named(is_plain_file ? "" : stem);
    // The label may have lost a part of a name that is also a word, such as "le".
    constexpr std::size_t most_words = 12;
    const std::vector<std::string> words = plain_words(label.empty() ? "" : stem);
    for (std::size_t count = std::min(words.size(), most_words); count >= 2 && entrants.empty();
         --count) {
      for (std::size_t start = 0; start + count <= std::min(words.size(), most_words); ++start) {
        const std::string text =
            fmt::format("{}", fmt::join(std::span(words).subspan(start, count), " "));
        entrants.merge(named(contains(squashed(text), squashed(label)) ? text : ""));
      }
    }
    entrants = entrants.empty() ? named(label) : entrants;
    return entrants.size() == 1 ? std::optional(*entrants.begin()) : std::nullopt;
  }

  // A pupil's own "beam_100_42_leaf.1.out" has the same form. A download is called "submissions",
  // or has several pupils, or a known one; and each file has a number of its own.
  [[nodiscard]] bool is_from_canvas() const {
    std::set<std::string> pupils;
    std::map<std::string, std::string_view> file_of_number;
    bool is_vouched_for = false;
    std::vector<std::string_view> paths(archives_.begin(), archives_.end());
    std::ranges::transform(answers_, std::back_inserter(paths),
                           [](const AnswerPath& each) -> std::string_view { return each.path; });
    for (const std::string_view path : paths) {
      if (const std::optional<CourseName> course = canvas_name(base_name(path))) {
        if (file_of_number.emplace(course->file_number, base_name(path)).first->second !=
            base_name(path)) {
          return false;
        }
        pupils.insert(course->pupil);
        is_vouched_for = is_vouched_for || contains(lower_case(path), "submissions") ||
                         known_.is_known(course->pupil) || !known_.named(course->pupil).empty();
      }
    }
    return is_vouched_for || pupils.size() > 1 || splits_;
  }

  // The first part in which the answers' paths differ.
  [[nodiscard]] std::size_t first_fork() const {
    std::vector<std::string_view> shared =
        answers_.empty() ? std::vector<std::string_view>() : parts_of(answers_.front().path);
    for (const AnswerPath& answer : answers_) {
      shared.erase(std::ranges::mismatch(shared, parts_of(answer.path)).in1, shared.end());
    }
    return shared.size();
  }

  [[nodiscard]] std::optional<Owner> owner_of(const std::string& path) const {
    const bool is_archive = archives_.contains(path);
    const std::vector<std::string_view> parts = parts_of(path);
    const std::vector<std::string> labels = labels_.of(path, is_archive);
    std::size_t depth = 0;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      const bool is_last = part + 1 == parts.size();
      std::optional<CourseName> course = moodle_name(parts[part]);
      if (!course && is_canvas_ && (is_last || archive_stem(parts[part]))) {
        course = canvas_name(parts[part]);
      }
      if (course) {
        return Owner{course->pupil, course, part};
      }
      if (const auto entrant = declared_in(parts[part], labels[part], is_last && !is_archive)) {
        return Owner{*entrant, {}, part};
      }
      if (splits_ && !labels[part].empty() && depth++ == labels_.depth()) {
        return Owner{labels[part], {}, part};
      }
    }
    // With no label to go by, a folder is somebody's whatever it is called.
    if (splits_ && fork_ + (is_archive ? 0 : 1) < parts.size()) {
      return Owner{archive_stem(parts[fork_]).value_or(std::string(parts[fork_])), {}, fork_};
    }
    return std::nullopt;
  }

  void give(ArrivedFile file, const Owner& owner) {
    const std::string path = prefix_ + file.path;
    std::vector<std::string_view> parts = parts_of(path);
    std::string source = file.source;
    if (owner.part + 1 < parts.size()) {
      const auto below =
          static_cast<std::size_t>(path.data() + path.size() - parts[owner.part + 1].data()) + 1;
      source.resize(source.size() - std::min(source.size(), below));
      parts.erase(parts.begin(), parts.begin() + static_cast<std::ptrdiff_t>(owner.part) + 1);
    } else {
      parts = {owner.course && !owner.course->file.empty() ? std::string_view(owner.course->file)
                                                           : parts.back()};
    }
    file.path = spelt(parts);
    const auto [entry, is_new] = share_of_.try_emplace(
        owner.course ? owner.course->account() : folded(owner.name), division.shares.size());
    if (is_new) {
      division.shares.push_back({owner.name, owner.course, source, {}});
    }
    division.shares[entry->second].files.push_back(std::move(file));
  }

  std::string prefix_;
  std::vector<AnswerPath> answers_;
  const ContentsReader& surveyor_;
  const KnownEntrants& known_;
  PathLabels labels_;
  bool splits_;
  std::size_t fork_;
  bool is_canvas_ = false;
  std::set<std::string> archives_;
  // The folders and archives that stand above somebody's name.
  std::set<std::string> to_open_;
  std::map<std::string, std::size_t> share_of_;
};

}  // namespace

Division divide(const std::string& folder, const ArrivedFiles& files, const Contents& survey,
                const ContentsReader& surveyor, const KnownEntrants& known, bool splits) {
  Divider divider(folder, survey, surveyor, known, splits);
  for (const ArrivedFile& file : files) {
    divider.distribute(file);
  }
  return std::move(divider.division);
}

}  // namespace leaf
