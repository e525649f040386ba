// Every name that the installed headers of 0.1.0 declare. It only has to compile and link.
#include "judge/contest/standings.hpp"
#include "judge/rules/explanation.hpp"
#include "judge/rules/input_parser.hpp"
#include "judge/rules/judge.hpp"
#include "judge/rules/judge_error.hpp"
#include "judge/rules/score_curve.hpp"
#include "judge/submissions/judging.hpp"
#include "reference_solver/move_text.hpp"
#include "reference_solver/solve.hpp"

namespace {

using namespace leaf;

template <typename... Values>
void use(const Values&... /*values*/) {}

void use_rules(const Yard& yard) {
  MemorySource text("");
  FileSource file("name");
  ByteSource& source = text;
  use(FileSource(stdin, "name"), file.name(), source.size(), source.read(nullptr, 0));
  const Cell cell{1, 2};
  const Move move{cell, cell};
  use(cell.x, cell.y, move.from == move.to, cell != move.to, cell < move.to, to_string(cell),
      distance(cell, cell), is_inside(cell, 1));
  const Limits limits{largest_max_piles, largest_yard_size, largest_max_file_size};
  use(limits.max_piles, limits.yard_size, limits.max_file_size, fewest_piles, smallest_yard_size,
      max_input_size, yard.piles(), yard.limits(), canonical_text(yard),
      parse_input(source, "", limits), parse_canonical_input("", "", limits));
  const Finding finding{Fault::none, 0, "", 0, move, 0, false};
  use(finding.fault, finding.line, finding.text, finding.count, finding.move,
      finding.stray_character, finding.ends_abruptly, judge_unread(yard, finding),
      judge_missing(yard), verdict_of(Fault::none));
  use(Fault::outside_yard, Fault::same_cell, Fault::diagonal, Fault::too_far, Fault::piles_left,
      Fault::no_moves, Fault::move_count, Fault::title, Fault::input_as_output, Fault::punctuation,
      Fault::decimal_point, Fault::stray_character, Fault::binary, Fault::several_moves,
      Fault::wrong_count, Fault::truncated, Fault::rtf, Fault::pdf, Fault::word, Fault::archive,
      Fault::damaged_archive, Fault::encrypted_archive, Fault::oversized_archive,
      Fault::crowded_archive, Fault::nested_archive, Fault::too_large, Fault::missing);
  use(to_string(Verdict::valid), Verdict::invalid_move, Verdict::not_gathered, Verdict::malformed,
      Verdict::too_large, Verdict::missing);
  const Judgement found = judge(yard, source);
  use(found.finding, found.moves, found.empty_moves, found.first_empty_line, found.piles_left,
      found.first_piles, found.solves_other_test, found.limits, found.verdict(), found.is_valid());
  const Explanation words = explain(found, Language::fr);
  use(words.message, words.hints, explain(found), describe_verdict(Verdict::valid, Language::en),
      describe_size(1), describe_size(1, Language::fr), code_of(Language::en),
      fill_in(Phrase{"", ""}.in(Language::en), Blanks()), Phrase().en, Phrase().fr);
  use(JudgeError(located("", 0, "")), InvalidInput(""));
  Points points = score(most_moves, Length{1}, Points::whole(1), most_decimals);
  points += score_percent(1, 1);
  use(points.millionths(), points.fits(percent_decimals), points.to_string(1), Points::step(1),
      Points::parse(""), Points::largest_whole, points == Points::from_millionths(1),
      points != Points(), points < Points());
}

void use_system(const Path& path, ByteSource& source) {
  use(entry_type(path), target_type(path), EntryType::absent, EntryType::file, EntryType::folder,
      EntryType::link, EntryType::special, is_same_file(path, path), change_stamp(path),
      size_of(path), list_folder(path), read_all(source, "", 1), read_file(path));
  const Time time = current_time();
  use(parse_time(time_form), iso_time(time), readable_time(time));
}

void use_contest(const ContestFolder& folder, Warnings& warnings) {
  use(folder.root(), folder.settings(), folder.generated(), folder.invitations(), folder.inputs(),
      folder.input(1), folder.references(), folder.reference(1), folder.bounds(),
      folder.submissions(), input_name(1), output_name(1), test_of_input(""));
  const Recipe recipe{"", 0, 1, {}};
  const TestSettings listed{0, {}, recipe, 0};
  use(recipe.family, recipe.piles, recipe.seed, recipe.parameters, listed.line, listed.points,
      listed.recipe, listed.recipe_line);
  const Settings settings = parse_settings("", "");
  use(settings.title, settings.compare_to, settings.keep, settings.language, settings.opens,
      settings.closes, settings.freezes, settings.hides_leaderboard, settings.decimals,
      settings.points, settings.limits, settings.max_unpacked_size, settings.tests,
      settings.display_names.at("").size(), contest_format, largest_test_id, CompareTo::best,
      CompareTo::entrants, CompareTo::reference, Keep::best, Keep::last);
  const Test test{1, read_yard("", {}), {}, {}, {}, false};
  const Contest contest{folder, read_settings(folder), {test}};
  use(test.id, test.yard, test.points, test.reference, test.lower_bound, test.is_bound_edited,
      contest.folder, contest.settings, contest.tests, find_inputs(folder, warnings),
      judge_file(test.yard, ""), replay_reference("", test.yard, warnings),
      open_contest("", warnings));
  check_against_bound(contest, test, 1, "");
}

void use_submissions(const Contest& contest, Warnings& warnings) {
  const Place place{"", 0, "", ""};
  const Answer answer{place, {}, {}, std::shared_ptr<const PackedTrace>()};
  const Notice notice{Notice::Kind::unknown_name, place, {}};
  const Attempt attempt{"", {}, Timing::on_time, {answer}, {notice}};
  const Entrant entrant{"", "", {attempt}, {answer}};
  use(place.file, place.member, place.inner_path, place.own_path, place.for_coach(),
      place.for_entrant(), answer.place, answer.judgement, answer.time, answer.trace,
      answer.is_missing(), answer.beats(answer), notice.kind, notice.place, notice.finding,
      describe(notice, Language::en), attempt.name, attempt.time, attempt.timing, attempt.answers,
      attempt.notices, entrant.id, entrant.claimed_name, entrant.attempts, entrant.answers);
  using Kind = Notice::Kind;
  use(Kind::unknown_test, Kind::not_a_file, Kind::not_an_input, Kind::outdone, Kind::empty_archive,
      Kind::bad_archive, Kind::more, Timing::early, Timing::late, timing_of(contest.settings, {}),
      Detail::verdicts, judge_submissions(contest, 1, warnings, Detail::traces));
  const TestStanding test{1, {}, {}, false};
  const Standing row{1, entrant, "", {}, {}};
  const Standings standings{"", 0, {test}, {row}};
  use(test.id, test.points, test.best, test.is_proven, row.rank, row.entrant, row.name, row.points,
      row.total, standings.title, standings.decimals, standings.tests, standings.rows,
      standings.find(""), standings.full_points(), rank_entrants(contest, {entrant}));
}

void use_solver(const Yard& yard) {
  const SearchOptions options{Deadline(1, nullptr), 1, [](Length, Length) {}};
  const Walk walk{{1, 1}, {1, 2}};
  const Solution solution{{walk}, 1};
  use(options.deadline.has_passed(), options.threads, options.on_progress, Deadline::Clock::now(),
      walk.from, walk.to, total_length(solution.walks), solution.lower_bound, solution.moves(),
      solution.is_optimal(), MoveText(solution.walks), solve_exact(yard.piles(), options),
      yardstick_names(), method_names(), solve(yard), solve(yard, exact_method, options));
}

}  // namespace

int main() {
  // Volatile, so that an optimiser keeps the functions and the linker must find what they call.
  const void* volatile kept = nullptr;
  kept = reinterpret_cast<const void*>(use_rules);
  kept = reinterpret_cast<const void*>(use_system);
  kept = reinterpret_cast<const void*>(use_contest);
  kept = reinterpret_cast<const void*>(use_submissions);
  kept = reinterpret_cast<const void*>(use_solver);
  return kept == nullptr ? 1 : 0;
}
