#include "judge/intake/division.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>
#include <span>
#include <tuple>

#include "judge/submissions/course_downloads.hpp"

namespace leaf {
namespace {

std::string spelt(std::span<const std::string_view> parts) {
  return fmt::format("{}", fmt::join(parts, "/"));
}

class Divider {
 public:
  Divider(const Arrival& arrival, const Bundle& bundle, const Claims& claims,
          const Attributions& attributions, const Unpacking& unpacking)
      : arrival_(arrival),
        prefix_(arrival.folder.empty() ? "" : arrival.folder + '/'),
        archives_(bundle.contents.archives.begin(), bundle.contents.archives.end()),
        claims_(claims),
        unpacking_(unpacking) {
    for (std::size_t index = 0; index < bundle.claims.size(); ++index) {
      const std::string path = prefix_ + bundle.contents.answers[index].path;
      const std::vector<std::string_view> parts = parts_of(path);
      const auto& owner = attributions[bundle.claims[index]];
      const Claim& claim = claims[owner->claim];
      owner_of_place_.emplace(spelt(std::span(parts).first(claim.depth)), owner);
      for (std::size_t depth = 1; depth < claim.depth; ++depth) {
        to_open_.insert(spelt(std::span(parts).first(depth)));
      }
      if (claim.kind == Claim::Kind::account) {
        owner_of_account_.emplace(claim.account.key(claim.text), owner);
      }
    }
  }

  void distribute(const ArrivedFile& file) {
    const std::string path = prefix_ + file.path;
    const std::vector<std::string_view> parts = parts_of(path);
    if (archives_.contains(file.path) && to_open_.contains(spelt(parts))) {
      for (const ArrivedFile& inner : take_out(file, unpacking_, [&](const std::string& fault) {
             division.faults.push_back(fault);
           })) {
        distribute(inner);
      }
      return;
    }
    for (std::size_t depth = parts.size() + 1; depth-- > 0;) {
      const auto owner = owner_of_place_.find(spelt(std::span(parts).first(depth)));
      if (owner != owner_of_place_.end()) {
        const bool is_account = claims_[owner->second->claim].kind == Claim::Kind::account;
        give(file, parts, depth, owner->second,
             is_account ? course_name(parts[depth - 1]) : std::nullopt);
        return;
      }
    }
    // A download may give each of a pupil's files their name, whether or not it is an answer.
    for (std::size_t depth = 1; depth <= parts.size() && !owner_of_account_.empty(); ++depth) {
      if (const std::optional<CourseName> course = course_name(parts[depth - 1])) {
        give(file, parts, depth, owner_of_account_[course->account.key(course->pupil)], course);
        return;
      }
    }
    division.rest.push_back(file);
  }

  Division division;

 private:
  static std::optional<CourseName> course_name(std::string_view part) {
    std::optional<CourseName> moodle = moodle_name(part);
    return moodle ? moodle : canvas_name(part);
  }

  // The parts of the path that name the owner are dropped.
  void give(ArrivedFile file, std::span<const std::string_view> parts, std::size_t depth,
            const std::shared_ptr<const Attribution>& owner,
            const std::optional<CourseName>& course) {
    std::string source = depth == 0 ? arrival_.source : file.source;
    if (depth == parts.size()) {
      file.path = course && !course->file.empty() ? course->file : std::string(parts.back());
    } else if (depth > 0) {
      file.path = spelt(parts.subspan(depth));
      source.resize(source.size() - std::min(source.size(), file.path.size() + 1));
    }
    const std::string account = course ? course->account.key(course->pupil) : "";
    const auto [entry, is_new] = share_of_.try_emplace(
        {owner ? owner->id : "", owner && owner->is_held, account}, division.shares.size());
    if (is_new) {
      division.shares.push_back({owner, source, account, course && course->is_marked_late});
    }
    division.shares[entry->second].files.push_back(std::move(file));
  }

  const Arrival& arrival_;
  std::string prefix_;
  std::set<std::string> archives_;
  const Claims& claims_;
  Unpacking unpacking_;
  std::map<std::string, std::shared_ptr<const Attribution>> owner_of_place_;
  std::map<std::string, std::shared_ptr<const Attribution>> owner_of_account_;
  // The folders and archives that stand above somebody's name.
  std::set<std::string> to_open_;
  std::map<std::tuple<std::string, bool, std::string>, std::size_t> share_of_;
};

}  // namespace

Division divide(const Arrival& arrival, const Bundle& bundle, const Claims& claims,
                const Attributions& attributions, const Unpacking& unpacking) {
  Divider divider(arrival, bundle, claims, attributions, unpacking);
  for (const ArrivedFile& file : bundle.files) {
    divider.distribute(file);
  }
  return std::move(divider.division);
}

}  // namespace leaf
