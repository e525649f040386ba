#include "judge/server/public_board.hpp"

#include "judge/contest/schedule.hpp"
#include "judge/formats/translations.hpp"
#include "judge/report/pages.hpp"
#include "judge/report/picture.hpp"
#include "judge/report/results_json.hpp"
#include "judge/server/uploads.hpp"

namespace leaf {

std::optional<std::string> PublicBoard::file(const std::string& name) {
  const bool is_of_a_test = name.starts_with("test-");
  if (name != "index.html" && name != "api/standings" && !is_of_a_test &&
      !name.starts_with("entrant-")) {
    return std::nullopt;
  }
  const std::scoped_lock lock(mutex_);
  const std::shared_ptr<const Snapshot> snapshot = live_.refresh();
  const Settings& settings = snapshot->contest->settings;
  const Time now = current_time();
  if (settings.hides_leaderboard) {
    throw Refusal(403, Text::board_hidden);
  }
  if (is_of_a_test) {
    require_open(settings, now);
  }
  if (const std::optional<Time> frozen = frozen_since(settings, now);
      snapshot != snapshot_ || frozen != frozen_) {
    standings_ = published(snapshot->standings(frozen));
    snapshot_ = snapshot;
    frozen_ = frozen;
    files_.clear();
  }
  if (const auto made = files_.find(name); made != files_.end()) {
    return made->second;
  }
  std::optional<std::string> bytes = make(name);
  if (bytes) {
    files_[name] = *bytes;
  }
  return bytes;
}

std::optional<std::string> PublicBoard::make(const std::string& name) const {
  const Contest& contest = *snapshot_->contest;
  const Language language = contest.settings.language;
  const std::string notice =
      frozen_ ? translated(Text::board_frozen, language, {{"time", readable_time(*frozen_)}}) : "";
  const Pages pages(contest, standings_, {language, false, true, notice});
  if (name == "api/standings") {
    return standings_json(standings_, Reader::anybody);
  }
  if (name == "index.html") {
    return pages.leaderboard();
  }
  for (std::size_t index = 0; index < contest.tests.size(); ++index) {
    const Test& test = contest.tests[index];
    if (name == test_page_name(test.id)) {
      return pages.test_page(index);
    }
    if (name == picture_name(test.id)) {
      return draw_svg(test.yard, {}, input_name(test.id));
    }
  }
  for (const Standing& row : standings_.rows) {
    if (name == entrant_page_name(row.entrant.id)) {
      return pages.entrant_page(row);
    }
  }
  return std::nullopt;
}

}  // namespace leaf
