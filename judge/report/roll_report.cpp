#include "judge/report/roll_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/formats/json.hpp"
#include "judge/report/feedback.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::optional<Time> last_time(const Entrant& entrant) {
  return entrant.attempts.empty() ? std::nullopt : entrant.attempts.back().time;
}

std::vector<std::string> needs_attention(const Standings& standings, const Entrant& entrant,
                                         const std::set<std::string>& asked) {
  std::vector<std::string> notes;
  if (asked.contains(entrant.id)) {
    notes.emplace_back("may have sent files that a question is about");
  } else if (entrant.attempts.empty()) {
    notes.emplace_back("has sent nothing");
  }
  std::vector<int> rejected;
  for (std::size_t test = 0; test < standings.tests.size(); ++test) {
    if (const Answer& answer = entrant.answers[test];
        !answer.is_missing() && !answer.result.is_valid() && !answer.result.is_unjudged()) {
      rejected.push_back(standings.tests[test].id);
    }
  }
  if (!rejected.empty()) {
    notes.push_back(fmt::format("rejected on test{} {}", rejected.size() > 1 ? "s" : "",
                                list_tests(*standings.task, rejected)));
  }
  for (const auto& [test, answer] : entrant.unjudged) {
    notes.push_back(answer.place.for_entrant() + ": " + answer.result.findings->for_coach());
  }
  for (const Attempt& attempt : entrant.attempts) {
    if (attempt.timing != Timing::on_time) {
      notes.push_back(describe_attempt(attempt, standings.zone, Language::en));
    }
    for (const Notice& notice : attempt.notices) {
      notes.push_back(notice.place.for_entrant() + ": " +
                      describe(*standings.task, notice, Language::en));
    }
  }
  return notes;
}

std::vector<TableCell> roll_row(const RollEntry& entry, const Standings& standings) {
  const Standing& row = entry.standing;
  const std::optional<Time> last = last_time(row.entrant);
  const bool has_sent = !row.entrant.attempts.empty();
  return {{row.entrant.id},
          {row.name == row.entrant.id ? "" : row.name},
          {entry.is_invited ? "yes" : "no"},
          {last ? standings.zone.readable(*last).substr(0, 16) : (has_sent ? "undated" : "nothing"),
           has_sent ? Style::plain : Style::caution},
          {has_sent ? row.total.to_string(standings.decimals) : "-"},
          {row.rank > 0 ? std::to_string(row.rank) : "-"}};
}

Json questions_json(const std::vector<Question>& questions) {
  Json list = Json::array();
  for (const Question& question : questions) {
    Json likely = Json::array();
    for (const Likely& pupil : question.likely) {
      likely.push_back(printable(pupil.entrant));
    }
    list.push_back({{"id", printable(question.id)},
                    {"name", printable(question.name)},
                    {"held", question.is_held},
                    {"reason", printable(question.reason)},
                    {"likely", likely}});
  }
  return list;
}

}  // namespace

std::string roll_text(const Standings& standings, const std::vector<RollEntry>& roll,
                      const std::vector<Question>& questions, const Screen& screen) {
  const std::set<std::string> asked = named_in(questions);
  TextTable table("llllrr");
  table.add_heading(
      {"Entrant", "Name", "Invited", "Last attempt, " + standings.zone.name(), "Total", "Rank"});
  std::vector<std::string> rulings;
  std::vector<std::string> attention;
  for (const RollEntry& entry : roll) {
    const Entrant& entrant = entry.standing.entrant;
    table.add_row(roll_row(entry, standings));
    if (entry.closes) {
      rulings.push_back(entrant.id + ": closes at " + standings.zone.readable(*entry.closes));
    }
    if (!entry.is_ranked) {
      rulings.push_back(entrant.id + ": is not ranked");
    }
    for (const std::string& note : needs_attention(standings, entrant, asked)) {
      attention.push_back(entrant.id + ": " + note);
    }
  }
  table.shrink({0, 1}, screen.width);
  const auto silent = std::ranges::count_if(
      roll, [](const RollEntry& entry) { return entry.standing.entrant.attempts.empty(); });
  return table.render(screen.has_colour) +
         fmt::format("\nEntrants: {}. Invited: {}. Have sent nothing: {}.\n", roll.size(),
                     std::ranges::count(roll, true, &RollEntry::is_invited), silent) +
         text_section("Rulings", rulings, screen) +
         text_section("For your attention", attention, screen);
}

std::string roll_json(const Standings& standings, const std::vector<RollEntry>& roll,
                      const std::vector<Question>& questions, const Warnings& warnings) {
  const std::set<std::string> asked = named_in(questions);
  Json entrants = Json::array();
  for (const RollEntry& entry : roll) {
    const Standing& row = entry.standing;
    entrants.push_back({{"entrant", printable(row.entrant.id)},
                        {"name", printable(row.name)},
                        {"addresses", json_texts(entry.addresses)},
                        {"invited", entry.is_invited},
                        {"ranked", entry.is_ranked},
                        {"closes", json_time(entry.closes)},
                        {"attempts", row.entrant.attempts.size()},
                        {"last_attempt", json_time(last_time(row.entrant))},
                        {"total", json_number(row.total)},
                        {"rank", row.rank > 0 ? Json(row.rank) : Json()},
                        {"attention", json_texts(needs_attention(standings, row.entrant, asked))}});
  }
  return json_text({{"entrants", entrants},
                    {"questions", questions_json(questions)},
                    {"warnings", json_texts(warnings)}});
}

}  // namespace leaf
