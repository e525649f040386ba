#include "judge/standings/season.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/filesystem/operations.hpp>
#include <map>
#include <set>

#include "judge/identity/across_rounds.hpp"
#include "judge/standings/privacy.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

struct Appearances {
  std::vector<Appearance> all;
  /// For each, their row in the ranking, or null.
  std::vector<const Standing*> rows;
};

// Those who sent nothing come too: a roster may say who somebody in another contest is.
Appearances appearances_in(const std::vector<JudgedContest>& contests) {
  Appearances found;
  for (std::size_t round = 0; round < contests.size(); ++round) {
    const auto& [contest, standings] = contests[round];
    std::map<std::string, const Standing*> everybody;
    for (const auto& [id, line] : contest.roster.lines()) {
      everybody[id] = nullptr;
    }
    for (const Standing& row : standings.unranked) {
      everybody[row.entrant.id] = nullptr;
    }
    for (const Standing& row : standings.rows) {
      everybody[row.entrant.id] = &row;
    }
    for (const auto& [id, row] : everybody) {
      const RosterLine* line = contest.roster.find(id);
      Appearance& each = found.all.emplace_back(
          Appearance{round, contest.roster.ids_of(id), line == nullptr ? "" : line->name});
      if (each.name.empty() && row != nullptr && each.ids.size() == 1) {
        each.name = row->entrant.claimed_name;
        each.is_name_claimed = !each.name.empty();
      }
      found.rows.push_back(row);
    }
  }
  return found;
}

std::vector<std::string> headings_of(const std::vector<JudgedContest>& contests) {
  std::vector<std::string> titles;
  std::vector<std::string> folders;
  std::vector<std::string> numbered;
  for (const JudgedContest& each : contests) {
    titles.push_back(each.standings.title);
    folders.push_back(boost::filesystem::canonical(each.contest.folder.root()).filename().string());
    numbered.push_back(fmt::format("{}. {}", folders.size(), titles.back()));
  }
  const auto all_differ = [](const std::vector<std::string>& texts) {
    return std::set(texts.begin(), texts.end()).size() == texts.size();
  };
  if (all_differ(titles)) {
    return titles;
  }
  return all_differ(folders) ? folders : numbered;
}

void warn_of_doubts(const std::vector<JudgedContest>& contests, const Appearances& appearances,
                    const People& people, Warnings& warnings) {
  constexpr int most_told = 10;
  std::set<std::size_t> with_points;
  for (std::size_t at = 0; at < appearances.all.size(); ++at) {
    if (appearances.rows[at] != nullptr) {
      with_points.insert(people.person_of[at]);
    }
  }
  const auto folder_of = [&](const Appearance& each) {
    return contests[each.round].contest.folder.root().string();
  };
  const auto describe = [&](const Appearance& each) {
    return fmt::format("\"{}\"{} in {}", each.ids.front(),
                       each.name.empty() ? "" : " (" + each.name + ')', folder_of(each));
  };
  const auto renaming = [&](const Appearance& each, const std::string& id) {
    return fmt::format("leaf who {} {} {} --new", shell_word(folder_of(each)),
                       shell_word(each.ids.front()), shell_word(id));
  };
  // If the one's ID is somebody else's there, both take their name as a new one.
  const auto joining = [&](const Appearance& one, const Appearance& other) {
    const bool is_taken = std::ranges::any_of(appearances.all, [&](const Appearance& each) {
      return each.round == other.round && std::ranges::count(each.ids, one.ids.front()) > 0;
    });
    return is_taken && !one.name.empty()
               ? renaming(one, one.name) + "; " + renaming(other, one.name)
               : renaming(other, one.ids.front());
  };
  int count = 0;
  for (const Doubt& doubt : people.doubts) {
    if (!with_points.contains(people.person_of[doubt.one]) ||
        !with_points.contains(people.person_of[doubt.other]) || ++count > most_told) {
      continue;
    }
    const Appearance& one = appearances.all[doubt.one];
    const Appearance& other = appearances.all[doubt.other];
    warnings.push_back(fmt::format(
        "{} and {} count apart. {}", describe(one), describe(other),
        doubt.shares_an_id
            ? "They share an ID or an address, but have other names, or fit several entrants. If "
              "they are one, give them one name under \"entrants:\" in each contest.yaml"
            : "They share only a name. If they are one: " + joining(one, other)));
  }
  if (count > most_told) {
    warnings.push_back(fmt::format("{} more such pairs count apart", count - most_told));
  }
}

void rank_rows(std::vector<SeasonRow>& rows, bool is_public) {
  std::map<std::string, int> holders;
  std::vector<Points> totals;
  for (SeasonRow& row : rows) {
    ++holders[row.name];
    if (row.rank > 0) {
      totals.push_back(row.total);
    }
  }
  std::sort(totals.begin(), totals.end());
  for (SeasonRow& row : rows) {
    row.rank = row.rank > 0 ? rank_of(row.total, totals) : 0;
    if (holders[row.name] > 1 && row.name != row.id) {
      row.name += is_public ? " #" + entrant_key(row.id).substr(0, 4) : " (" + row.id + ')';
    }
  }
  std::ranges::stable_sort(rows, {}, [](const SeasonRow& row) {
    return std::tuple(row.rank == 0, row.rank, std::string_view(row.id));
  });
}

}  // namespace

Season add_up(const std::vector<JudgedContest>& contests, bool is_public, Warnings& warnings) {
  Season season{"", headings_of(contests)};
  std::vector<std::string> titles;
  for (const JudgedContest& each : contests) {
    season.decimals = std::max(season.decimals, each.standings.decimals);
    season.is_complete = season.is_complete && each.standings.is_complete();
    if (std::ranges::count(titles, each.standings.title) == 0) {
      titles.push_back(each.standings.title);
    }
  }
  season.title = fmt::format("{}", fmt::join(titles, " + "));
  const Appearances appearances = appearances_in(contests);
  const People people = match_rounds(appearances.all);
  warn_of_doubts(contests, appearances, people, warnings);
  std::map<std::size_t, SeasonRow> rows;
  for (std::size_t at = 0; at < appearances.all.size(); ++at) {
    const auto& [round, ids, name, is_name_claimed] = appearances.all[at];
    SeasonRow& row = rows[people.person_of[at]];
    row.id = row.id.empty() ? ids.front() : row.id;
    row.ids.resize(contests.size());
    row.points.resize(contests.size());
    row.ids[round] = ids.front();
    const Standing* standing = appearances.rows[at];
    if (standing != nullptr) {
      row.rank = 1;
      row.total += *(row.points[round] = standing->total);
    }
    // The latest name that the coach has given; or else any.
    if (standing != nullptr && ((!name.empty() && !is_name_claimed) || row.name.empty())) {
      row.name = standing->name;
    } else if (!name.empty()) {
      row.name = is_public ? without_hosts(name) : name;
    }
  }
  for (auto& [person, row] : rows) {
    if (row.rank > 0 || !is_public) {
      row.name = row.name.empty() ? row.id : row.name;
      season.rows.push_back(std::move(row));
    }
  }
  rank_rows(season.rows, is_public);
  return season;
}

}  // namespace leaf
