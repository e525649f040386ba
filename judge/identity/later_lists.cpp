#include "judge/identity/later_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/identity/comparable_id.hpp"
#include "judge/identity/safe_names.hpp"
#include "judge/system/folding.hpp"

namespace leaf {
namespace {

std::vector<std::string> ids_in(const RosterLine& line) {
  std::vector<std::string> ids = line.also;
  ids.insert(ids.begin(), line.id);
  return ids;
}

std::set<std::string> addresses_in(const RosterLine& line) {
  std::set<std::string> addresses;
  for (const std::string& id : ids_in(line)) {
    if (is_address(id)) {
      addresses.insert(comparable_id(id));
    }
  }
  return addresses;
}

bool share_an_address(const RosterLine& a, const RosterLine& b) {
  const std::set<std::string> addresses = addresses_in(a);
  return std::ranges::any_of(addresses_in(b),
                             [&](const auto& each) { return addresses.contains(each); });
}

// In any order, and without accents.
std::multiset<std::string> words_in(const std::string& name) {
  const std::vector<std::string> words = plain_words(name);
  return {words.begin(), words.end()};
}

// Whether the list had a column of IDs for it.
bool has_own_id(const RosterLine& line) {
  return !is_address(line.id) && line.id != entrant_id_for(line.name);
}

class ListMerger {
 public:
  ListMerger(const Directory& directory, std::vector<RosterLine> earlier,
             const std::string& roster_file, std::vector<std::string>& warnings)
      : directory_(directory),
        lines_(std::move(earlier)),
        roster_file_(roster_file),
        warnings_(warnings) {
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      for (const std::string& id : ids_in(lines_[at])) {
        by_id_[comparable_id(id)].insert(at);
      }
      by_name_[folded(lines_[at].name.empty() ? lines_[at].id : lines_[at].name)].push_back(at);
    }
  }

  MergedList merge(const std::vector<RosterLine>& rows) {
    std::vector<std::optional<std::size_t>> known;
    std::size_t with_old_address = 0;
    std::size_t seen_before = 0;
    for (const RosterLine& row : rows) {
      if (const std::optional<std::size_t> at = known.emplace_back(line_for(row))) {
        claim(*at, row);
        with_old_address += share_an_address(lines_[*at], row) ? 1 : 0;
      }
      ++rows_of_name_[folded(row.name)];
      seen_before +=
          known.back() || by_name_.contains(folded(row.name.empty() ? row.id : row.name)) ? 1 : 0;
    }
    is_same_class_ = 2 * with_old_address >= rows.size();
    has_same_names_ = 2 * seen_before > rows.size();
    MergedList merged;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      const RosterLine& row = rows[index];
      const std::optional<std::size_t> at = known[index] ? known[index] : line_by_name(row);
      merged.ids.push_back(at ? update(lines_[*at], row) : add(row));
    }
    merged.lines = std::move(lines_);
    std::ranges::sort(merged.lines, {}, &RosterLine::id);
    return merged;
  }

 private:
  [[noreturn]] void refuse(const RosterLine& row, const std::string& id,
                           const RosterLine& line) const {
    const auto shown = [](const RosterLine& pupil) {
      const std::set<std::string> addresses = addresses_in(pupil);
      return !pupil.name.empty() ? pupil.name : (addresses.empty() ? pupil.id : *addresses.begin());
    };
    throw JudgeError(located(
        row.file, row.line,
        fmt::format(
            "expected \"{}\" to be {}, as before, found {}; nothing of this list was taken. If "
            "they are two "
            "pupils, {}. If they are one, or the earlier list was wrong, mend line {} of {}",
            id, shown(line), shown(row),
            is_address(id) ? "give each an address of their own"
                           : "give this list other IDs, or add --id-column none",
            line.line, roster_file_)));
  }

  // The earlier line that has one of its IDs or addresses, by itself or by the coach's answer.
  [[nodiscard]] std::optional<std::size_t> line_for(const RosterLine& row) const {
    std::optional<std::size_t> found;
    for (const std::string& id : ids_in(row)) {
      auto holders = by_id_.find(comparable_id(id));
      if (const auto answer = directory_.roster().decisions().find(as_known(id));
          holders == by_id_.end() && answer != directory_.roster().decisions().end()) {
        holders = by_id_.find(comparable_id(answer->second));
        if (holders != by_id_.end() && !may_be_one(lines_[*holders->second.begin()], row)) {
          throw JudgeError(
              located(row.file, row.line,
                      fmt::format("expected \"{}\" to be {}, as you have answered, found {}; "
                                  "nothing of this list was "
                                  "taken. If the list is right, undo that answer with \"leaf who\"",
                                  id, directory_.describe(answer->second), row.name)));
        }
      }
      if (holders == by_id_.end()) {
        continue;
      }
      // Of two IDs that differ in case, the row means the one that it spells.
      const auto exact =
          std::ranges::find(holders->second, id, [&](std::size_t at) { return lines_[at].id; });
      const std::size_t at = exact == holders->second.end() ? *holders->second.begin() : *exact;
      if ((found && found != at) || !may_be_one(lines_[at], row)) {
        refuse(row, id, lines_[at]);
      }
      found = at;
    }
    return found;
  }

  [[nodiscard]] std::string as_known(const std::string& id) const {
    const std::vector<std::string> spellings = directory_.spellings_of(id);
    return spellings.size() == 1 ? spellings.front() : id;
  }

  // Another class's "1, Martin Thomas" is not this one's "1, Thomas Martin".
  static bool may_be_one(const RosterLine& line, const RosterLine& row) {
    return line.name.empty() || row.name.empty() || folded(line.name) == folded(row.name) ||
           (words_in(line.name) == words_in(row.name) && !is_readdressed(line, row));
  }

  static bool is_readdressed(const RosterLine& line, const RosterLine& row) {
    return !addresses_in(line).empty() && !addresses_in(row).empty() &&
           !share_an_address(line, row);
  }

  void claim(std::size_t at, const RosterLine& row) {
    if (const auto [first, is_new] = row_of_line_.emplace(at, row.line); !is_new) {
      throw JudgeError(
          located(row.file, row.line,
                  fmt::format("expected each entrant once, found {}, who is already on line {}",
                              directory_.describe(lines_[at].id), first->second)));
    }
  }

  // With no ID to go by, a namesake in another class looks just like a corrected address.
  std::optional<std::size_t> line_by_name(const RosterLine& row) {
    const auto namesakes = by_name_.find(folded(row.name.empty() ? row.id : row.name));
    if (namesakes == by_name_.end() || row_of_line_.contains(namesakes->second.front())) {
      return std::nullopt;
    }
    const std::size_t at = namesakes->second.front();
    const bool are_numbered_apart =
        !row.name.empty() && has_own_id(row) && has_own_id(lines_[at]) && !lines_[at].name.empty();
    if (namesakes->second.size() == 1 &&
        (row.name.empty() || rows_of_name_[folded(row.name)] == 1) && !are_numbered_apart &&
        (is_readdressed(lines_[at], row) ? is_same_class_ : has_same_names_)) {
      claim(at, row);
      return at;
    }
    warnings_.push_back(
        located(row.file, row.line,
                fmt::format("\"{}\" is a new pupil, with the name of {}. If they are one, "
                            "\"leaf who\" joins them",
                            row.id, directory_.describe(lines_[at].id))));
    return std::nullopt;
  }

  std::string add(RosterLine row) {
    row.id = as_known(row.id);
    return lines_.emplace_back(std::move(row)).id;
  }

  std::string update(RosterLine& line, const RosterLine& row) {
    const RosterLine before = line;
    std::vector<std::string> old_ids = ids_in(line);
    if (is_readdressed(line, row)) {
      if (!is_same_class_ && (line.name.empty() || row.name.empty()) && has_own_id(line) &&
          has_own_id(row)) {
        refuse(row, row.id, line);
      }
      warnings_.push_back(
          located(row.file, row.line,
                  fmt::format("the address of {} was {}, and is now {}. Links that went to the old "
                              "one work until you use --revoke",
                              directory_.describe(line.id), *addresses_in(line).begin(),
                              *addresses_in(row).begin())));
      line.id = is_address(line.id) ? row.id : line.id;
      // What has come under a wrong address stays theirs.
      std::erase_if(old_ids, [&](const std::string& id) {
        return is_address(id) && !directory_.stored().filed.contains(id) &&
               !directory_.invited().contains(id);
      });
    }
    line.name = row.name.empty() ? line.name : row.name;
    std::vector<std::string> ids = ids_in(row);
    ids.insert(ids.end(), old_ids.begin(), old_ids.end());
    std::set<std::string> seen = {comparable_id(line.id)};
    line.also.clear();
    std::ranges::copy_if(ids, std::back_inserter(line.also), [&](const std::string& id) {
      return seen.insert(comparable_id(id)).second;
    });
    if (line.id != before.id || line.name != before.name || line.also != before.also) {
      line.listed.reset();
    }
    return line.id;
  }

  const Directory& directory_;
  std::vector<RosterLine> lines_;
  const std::string& roster_file_;
  std::vector<std::string>& warnings_;
  // Positions of the earlier lines.
  std::map<std::string, std::set<std::size_t>> by_id_;
  std::map<std::string, std::vector<std::size_t>> by_name_;
  std::map<std::size_t, std::uint64_t> row_of_line_;
  std::map<std::string, int> rows_of_name_;
  // Whether half of this list has the addresses that it had, and whether most of it is known at
  // all.
  bool is_same_class_ = false;
  bool has_same_names_ = false;
};

}  // namespace

MergedList merge_class_list(const Directory& directory, std::vector<RosterLine> earlier,
                            const std::vector<RosterLine>& rows, const std::string& roster_file,
                            std::vector<std::string>& warnings) {
  return ListMerger(directory, std::move(earlier), roster_file, warnings).merge(rows);
}

}  // namespace leaf
