#include "judge/intake/division.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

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
  Divider(const std::string& folder, const Survey& survey, const Surveyor& surveyor,
          const KnownEntrants& known, bool splits)
      : prefix_(folder.empty() ? "" : folder + '/'),
        answers_(prefixed(survey.answers)),
        surveyor_(surveyor),
        known_(known),
        labels_(answers_, surveyor.test_ids),
        splits_(splits) {
    for (const std::string& archive : survey.archives) {
      archives_.insert(prefix_ + archive);
    }
    for (const std::string& archive : archives_) {
      open_down_to_owner(archive);
    }
    for (const AnswerPath& answer : answers_) {
      open_down_to_owner(answer.path);
    }
  }

  void distribute(const ParcelFile& file) {
    const std::string path = prefix_ + file.path;
    if (const std::optional<Owner> owner = owner_of(path)) {
      give(file, *owner);
    } else if (archives_.contains(path) && to_open_.contains(spelt(parts_of(path)))) {
      for (const ParcelFile& inner :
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
    std::set<std::string> entrants =
        is_plain_file ? std::set<std::string>()
                      : known_.named(archive_stem(part).value_or(std::string(part)));
    // A bare number may be a test's or a run's.
    if (entrants.empty() || (label.empty() && is_digits(part))) {
      entrants = label.empty() ? std::set<std::string>() : known_.named(label);
    }
    return entrants.size() == 1 ? std::optional(*entrants.begin()) : std::nullopt;
  }

  [[nodiscard]] std::optional<Owner> owner_of(const std::string& path) const {
    const bool is_archive = archives_.contains(path);
    const std::vector<std::string_view> parts = parts_of(path);
    const std::vector<std::string> labels = labels_.of(path, is_archive);
    std::size_t depth = 0;
    for (std::size_t part = 0; part < parts.size(); ++part) {
      const bool is_last = part + 1 == parts.size();
      std::optional<CourseName> course = moodle_name(parts[part]);
      if (!course && (is_last || archive_stem(parts[part]))) {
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
    return std::nullopt;
  }

  void give(ParcelFile file, const Owner& owner) {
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
  const Surveyor& surveyor_;
  const KnownEntrants& known_;
  PathLabels labels_;
  bool splits_;
  std::set<std::string> archives_;
  // The folders and archives that stand above somebody's name.
  std::set<std::string> to_open_;
  std::map<std::string, std::size_t> share_of_;
};

}  // namespace

Division divide(const std::string& folder, const Parcel& files, const Survey& survey,
                const Surveyor& surveyor, const KnownEntrants& known, bool splits) {
  Divider divider(folder, survey, surveyor, known, splits);
  for (const ParcelFile& file : files) {
    divider.distribute(file);
  }
  return std::move(divider.division);
}

}  // namespace leaf
