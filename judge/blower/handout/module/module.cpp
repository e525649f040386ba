// The judge as a WebAssembly module. web/judge.js is the other side of these calls.
//
// Text comes in through make_room(), and goes out through put_field(). Large numbers are doubles,
// as JavaScript's are.
#include <algorithm>
#include <string>
#include <vector>

#include "judge/blower/advice/advice.hpp"
#include "judge/blower/judging/own_files.hpp"
#include "judge/blower/judging/trace.hpp"
#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/input_parser.hpp"
#include "judge/blower/rules/score_curve.hpp"
#include "judge/task/file_names.hpp"

#ifdef __wasm__
#define LEAF_FROM_PAGE(name) __attribute__((import_module("page"), import_name(#name)))
#else
#define LEAF_FROM_PAGE(name)
#endif

#ifdef __wasm__
// Only a bad input would throw, and the page's inputs are good.
extern "C" void* __cxa_allocate_exception(std::size_t /*size*/) noexcept { __builtin_trap(); }
extern "C" void __cxa_throw(void* /*error*/, std::type_info* /*type*/, void (* /*end*/)(void*)) {
  __builtin_trap();
}
#endif

extern "C" {
LEAF_FROM_PAGE(read) std::size_t read_from_page(char* buffer, std::size_t capacity, double offset);
LEAF_FROM_PAGE(put)
void put_field(const char* key, std::size_t key_size, const char* value, std::size_t size);
}

namespace leaf {
namespace {

struct PageTest {
  Yard yard;
  /// 0 if the page may not know it.
  Length best;
  Points points;
  int decimals;
};

std::string argument;
std::vector<int> ids;
std::vector<PageTest> page_tests;
// That of the last valid file.
JoiningTree last_tree;

class PageSource final : public ByteSource {
 public:
  explicit PageSource(double size) : size_(static_cast<std::uint64_t>(size)) {}
  std::size_t read(char* buffer, std::size_t capacity) override {
    const std::size_t count = read_from_page(buffer, capacity, offset_);
    offset_ += static_cast<double>(count);
    return count;
  }
  [[nodiscard]] std::optional<std::uint64_t> size() const override { return size_; }

 private:
  std::uint64_t size_;
  double offset_ = 0;
};

void put(std::string_view key, std::string_view value) {
  put_field(key.data(), key.size(), value.data(), value.size());
}

void put_words(const Judgement& judgement, Language language) {
  const std::string code(code_of(language));
  const Explanation explanation = explain(judgement, language);
  put(code, describe_verdict(judgement.verdict(), language));
  put(code, explanation.message);
  for (const std::string& hint : explanation.hints) {
    put(code, hint);
  }
}

std::optional<int> test_solved_by(const Judgement& judgement, double size) {
  if (judgement.finding.fault != Fault::piles_left ||
      judgement.moves > most_plays / std::ssize(ids)) {
    return std::nullopt;
  }
  std::vector<const Yard*> yards;
  yards.reserve(page_tests.size());
  for (const PageTest& test : page_tests) {
    yards.push_back(&test.yard);
  }
  PageSource source(size);
  const std::optional<std::size_t> solved = yard_solved_by(yards, source);
  return solved ? std::optional(ids[*solved]) : std::nullopt;
}

void put_parts(const PageTest& test, const Trace& trace) {
  last_tree = joining_tree(test.yard.piles(), trace.walked);
  const ByPart<Length> parts = count_parts(trace.judgement, trace.walked, last_tree);
  for (const Length count : parts) {
    put("parts", std::to_string(count));
  }
  if (test.best > 0) {
    for (const Points lost : points_lost(parts, test.best, test.points, test.decimals)) {
      put("lost", std::to_string(lost.millionths()));
    }
  }
}

}  // namespace

extern "C" {

char* make_room(std::size_t size) {
  argument.assign(size, '\0');
  return argument.data();
}

/// The argument is its input. Tests come by rising ID.
void add_test(int id, int yard_size, double max_file_size, double best, double millionths,
              int decimals) {
  MemorySource input(argument);
  ids.push_back(id);
  page_tests.push_back(
      {parse_input(input, "",
                   {largest_max_piles, yard_size, static_cast<std::uint64_t>(max_file_size)}),
       static_cast<Length>(best), Points::from_millionths(static_cast<std::int64_t>(millionths)),
       decimals});
}

/// The argument is a file's path, a NUL, and its first bytes. Returns the position of its test, or
/// else -1 for a file to pass over, -2 for moves that name no test, -3 for a program, and -4 for
/// anything else.
int name_file() {
  const std::string_view path = argument.c_str();
  if (is_clutter(path) || is_named_as_input(path)) {
    return is_source_code(path) ? -3 : -1;
  }
  const bool has_moves = begins_like_moves(std::string_view(argument).substr(path.size() + 1));
  const std::optional<TestName> named = test_named_by(path, ids);
  if (!named) {
    return has_moves ? -2 : -4;
  }
  const auto found = std::find(ids.begin(), ids.end(), named->test);
  return found != ids.end() && (has_moves || named->is_exact)
             ? static_cast<int>(found - ids.begin())
             : -4;
}

/// Reads a file of `size` bytes from the page. Moves that are made by hand are not `is_whole` yet,
/// and are not tried on other tests.
void judge_file(std::size_t position, double size, bool is_whole) {
  const PageTest& test = page_tests[position];
  PageSource source(size);
  const Trace trace = trace_moves(test.yard, source);
  Judgement judgement = trace.judgement;
  if (is_whole) {
    judgement.solves_other_test = test_solved_by(judgement, size);
  }
  if (judgement.is_valid()) {
    put_parts(test, trace);
  }
  put("verdict", to_string(judgement.verdict()));
  put("line", std::to_string(judgement.finding.line));
  put("moves", std::to_string(judgement.moves));
  put("runs", encode_runs(trace.runs));
  if (trace.is_cut_short) {
    put("cut", "");
  }
  if (test.best > 0) {
    const Points points = judgement.is_valid()
                              ? score(judgement.moves, test.best, test.points, test.decimals)
                              : Points();
    put("points", std::to_string(points.millionths()));
  }
  if (judgement.verdict() == Verdict::invalid_move) {
    const auto [from, to] = judgement.finding.move;
    for (const int coordinate : {from.x, from.y, to.x, to.y}) {
      put("invalid", std::to_string(coordinate));
    }
  }
  put_words(judgement, Language::en);
  put_words(judgement, Language::fr);
}

/// After judge_file() on a valid one. A page that may give no hints has a module without this.
void hint_at_file() {
  put("tree", encode_tree(last_tree));
  for (const Hint& hint : find_hints(last_tree)) {
    put("cuts", encode_way(hint.cut));
    put("joins", encode_way(hint.join));
    put("hintsEn", describe_hint(hint, Language::en));
    put("hintsFr", describe_hint(hint, Language::fr));
  }
}
}

}  // namespace leaf
