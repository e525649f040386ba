#include "judge/server/public_board.hpp"

#include <algorithm>

#include "judge/contest/schedule.hpp"
#include "judge/report/pages.hpp"
#include "judge/report/results_json.hpp"
#include "judge/server/uploads.hpp"
#include "judge/task/pictures.hpp"

namespace leaf {
namespace {

constexpr std::string_view standings_route = "api/standings";

// All visitors share one turn.
const std::string the_public;

std::optional<std::string> make_file(const Snapshot& snapshot, std::optional<Time> frozen,
                                     bool has_opened, const std::string& name) {
  const Contest& contest = *snapshot.contest;
  const Pictures* pictures = contest.task().pictures();
  for (const Test& test : contest.tests) {
    if (pictures != nullptr && name == picture_name(test.id)) {
      return pictures->draw(test, nullptr, contest.task().input_name(test.id));
    }
  }
  Standings standings = published(snapshot.standings(frozen, [&](const std::string& id) {
    if (name == standings_route) {
      return History::times;
    }
    return name.starts_with("entrant-") && name == entrant_page_name(id) ? History::whole
                                                                         : History::none;
  }));
  if (!has_opened) {
    standings.tests = without_bests(standings.tests);
  }
  const Pages pages(contest, standings, {contest.settings.language, false, true, frozen});
  if (name == standings_route) {
    return standings_json(standings, Reader::anybody);
  }
  if (name == "index.html") {
    return pages.leaderboard();
  }
  for (std::size_t index = 0; index < contest.tests.size(); ++index) {
    if (name == test_page_name(contest.tests[index].id)) {
      return pages.test_page(index);
    }
  }
  for (const Standing& row : standings.rows) {
    if (name == entrant_page_name(row.entrant.id)) {
      return pages.entrant_page(row);
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_of_the_board(const std::string& name) {
  return name == "index.html" || name == standings_route || name.starts_with("test-") ||
         name.starts_with("entrant-");
}

std::shared_ptr<const PublicBoard::Made> PublicBoard::find(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  const auto found = files_.find(name);
  return found == files_.end() ? nullptr : found->second;
}

std::optional<std::string> PublicBoard::file(const std::string& name, bool is_busy) {
  std::optional<FairShare::Turn> turn;
  for (;;) {
    const std::shared_ptr<const Snapshot> snapshot = live_.snapshot();
    const Settings& settings = snapshot->contest->settings;
    const bool is_picture = name.ends_with(".svg");
    if ((settings.hides_leaderboard || settings.hides_best) && !is_picture) {
      throw Refusal(403, Text::board_hidden);
    }
    if (name.starts_with("test-")) {
      require_open(settings, current_time());
    }
    const std::optional<Time> frozen = frozen_since(settings, current_time());
    const bool has_opened = !(current_time() < settings.opens);
    const std::shared_ptr<const Made> made = find(name);
    if (made && made->contest == snapshot->contest && made->frozen == frozen &&
        made->has_opened == has_opened &&
        (is_picture || made->snapshot.lock() == snapshot ||
         (is_busy && (Clock::now() < made->expires || (!turn && share_.is_held_by(the_public)))))) {
      return made->bytes;
    }
    if (!turn) {
      // Somebody may make it meanwhile.
      turn.emplace(share_, the_public);
      continue;
    }
    const Clock::time_point start = Clock::now();
    std::optional<std::string> bytes = make_file(*snapshot, frozen, has_opened, name);
    if (bytes) {
      // So that making it takes at most a tenth of the time.
      const auto life =
          std::max<Clock::duration>(std::chrono::seconds(1), 10 * (Clock::now() - start));
      auto fresh = std::make_shared<const Made>(
          Made{snapshot, snapshot->contest, frozen, has_opened, *bytes, Clock::now() + life});
      const std::scoped_lock lock(mutex_);
      files_[name].swap(fresh);
    }
    return bytes;
  }
}

}  // namespace leaf
