#include "protocols.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>

#include "grading.hpp"
#include "judge.hpp"
#include "judge/base/judge_error.hpp"
#include "score_curve.hpp"
#include "wording.hpp"
#include "yard_key.hpp"

namespace leaf {
namespace {

// A value for any input wins, so that a user's flag overrides the built-in ones.
template <typename Value>
Value value_for(const std::string& key, const std::map<std::string, Value>& values, Value absent) {
  const auto found = values.find(values.count("") > 0 ? "" : key);
  return found == values.end() ? absent : found->second;
}

std::string points_text(const Grade& result, const CheckerOptions& options) {
  return result.points(value_for(result.key, options.points, Points::whole(100)), options.decimals)
      .to_string(options.decimals);
}

// The rounded points over the test's points, so that a system which multiplies them again gets
// leaf's own. Without the test's points, it is rounded to twelve places.
std::pair<std::int64_t, std::int64_t> fraction_of(const Grade& result,
                                                  const CheckerOptions& options) {
  const Points full = value_for(result.key, options.points, Points());
  if (full != Points()) {
    return {result.points(full, options.decimals).millionths(), full.millionths()};
  }
  constexpr Points million = Points::whole(1'000'000);
  return {result.points(million, most_decimals).millionths(), million.millionths()};
}

// With as many places as a double can use.
std::string decimal_of(std::int64_t numerator, std::int64_t denominator) {
  std::string text = std::to_string(numerator / denominator) + '.';
  for (int place = 0; place == 0 || (place < 17 && numerator % denominator != 0); ++place) {
    numerator = numerator % denominator * 10;
    text += std::to_string(numerator / denominator);
  }
  return text;
}

void put(std::FILE* stream, const std::string& line) { std::fputs((line + '\n').c_str(), stream); }

bool try_to_write(const std::string& path, const std::string& line) {
  std::FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) {
    return false;
  }
  put(file, line);
  return std::fclose(file) == 0;
}

void write_line(const std::string& path, const std::string& line) {
  if (!try_to_write(path, line)) {
    throw JudgeError(located(path, 0, "cannot be written"));
  }
}

int run_cms(const CheckerOptions& options) {
  Grade result = grade(options.files[0], options.files[1], options.files[2], options.limits);
  // CMS is never given a contestant's own text: a move is spelt from its numbers.
  Finding& finding = result.judgement.finding;
  const auto [from, to] = finding.move;
  const bool is_move =
      result.judgement.verdict() == Verdict::invalid_move && finding.fault != Fault::outside_yard;
  finding.text = is_move ? to_string(from) + " -> " + to_string(to) : "...";
  const auto [earned, full] = fraction_of(result, options);
  put(stdout, decimal_of(earned, full));
  put(stderr, describe_grade(result, options.language));
  return 0;
}

int run_kattis(const CheckerOptions& options) {
  const Grade result = grade(options.files[0], options.files[1], "-", options.limits);
  const std::string folder = options.files[2] + '/';
  write_line(folder + "judgemessage.txt", describe_grade(result, Language::en));
  write_line(folder + "teammessage.txt", describe_grade(result, options.language));
  if (!result.judgement.is_valid()) {
    return 43;
  }
  write_line(folder + "score.txt", points_text(result, options));
  return 42;
}

Grade grade_in_testlib_order(const CheckerOptions& options) {
  const std::string& contestant = options.files[1];
  const bool exists = contestant == "-" || std::filesystem::exists(contestant);
  return grade(options.files[0], options.files[2], exists ? contestant : "", options.limits);
}

struct TestlibOutcome {
  int exit_code;
  std::string_view prefix;
  std::string_view xml_name;
};

TestlibOutcome testlib_outcome(const Grade& result) {
  const Verdict verdict = result.judgement.verdict();
  if (verdict == Verdict::valid) {
    return {7, "points", "points"};
  }
  if (verdict == Verdict::invalid_move || verdict == Verdict::not_gathered) {
    return {1, "wrong answer", "wrong-answer"};
  }
  return {2, "wrong output format", "presentation-error"};
}

// `points` is empty unless the file is valid.
int report_to_testlib(const CheckerOptions& options, TestlibOutcome outcome,
                      const std::string& points, const std::string& message) {
  std::string report = points.empty() ? message : points + ' ' + message;
  put(stderr, std::string(outcome.prefix) + ' ' + report);
  if (options.files.size() == 5) {
    std::string escaped;
    for (const char byte : report) {
      escaped += byte == '<' || byte == '>' || byte == '&' ? "&#" + std::to_string(byte) + ';'
                                                           : std::string(1, byte);
    }
    report = R"(<?xml version="1.0" encoding="UTF-8"?><result outcome=")" +
             std::string(outcome.xml_name) + (points.empty() ? "" : "\" points=\"" + points) +
             "\">" + escaped + "</result>";
  }
  return options.files.size() < 4 || try_to_write(options.files[3], report) ? outcome.exit_code : 3;
}

int run_testlib(const CheckerOptions& options) {
  const Grade result = grade_in_testlib_order(options);
  return report_to_testlib(options, testlib_outcome(result),
                           result.judgement.is_valid() ? points_text(result, options) : "",
                           describe_grade(result, options.language));
}

int run_dmoj(const CheckerOptions& options) {
  const Grade result = grade_in_testlib_order(options);
  if (result.judgement.is_valid()) {
    const auto [earned, full] = fraction_of(result, options);
    put(stderr, "partial " + std::to_string(earned) + '/' + std::to_string(full));
  }
  put(stdout, describe_grade(result, options.language));
  return testlib_outcome(result).exit_code;
}

int run_taskgrader(const CheckerOptions& options) {
  const Grade result = grade(options.files[1], options.files[2], options.files[0], options.limits);
  put(stdout, result.points(Points::whole(100), 0).to_string(0));
  put(stdout, describe_grade(result, options.language));
  return 0;
}

// For contestants, who have no answer file.
int run_home(const CheckerOptions& options) {
  const Yard yard = read_input(options.files[0], options.limits);
  FileSource moves(options.files[1]);
  const Grade result{judge(yard, moves),
                     value_for(yard_key(canonical_text(yard)), options.bests, Length{0})};
  put(stdout, describe_grade(result, options.language));
  if (result.best > 0) {
    std::string percent =
        result.points(Points::whole(100), percent_decimals).to_string(percent_decimals);
    std::replace(percent.begin(), percent.end(), '.', options.language == Language::fr ? ',' : '.');
    put(stdout, fill_in(wording::score_line.in(options.language), {{"percent", percent}}));
  }
  return result.judgement.is_valid() ? 0 : 1;
}

struct Protocol {
  std::string_view name;
  std::string_view arguments;
  std::size_t least;
  std::size_t most;
  int (*run)(const CheckerOptions&);
};

constexpr std::array<Protocol, 6> protocols = {{
    {"cms", "INPUT ANSWER CONTESTANT", 3, 3, run_cms},
    {"kattis", "INPUT ANSWER FEEDBACK_FOLDER < CONTESTANT", 3, 3, run_kattis},
    {"testlib", "INPUT CONTESTANT ANSWER [REPORT [-appes]]", 3, 5, run_testlib},
    {"dmoj", "INPUT CONTESTANT ANSWER", 3, 3, run_dmoj},
    {"taskgrader", "CONTESTANT INPUT ANSWER", 3, 3, run_taskgrader},
    {"home", "INPUT OUTPUT", 2, 2, run_home},
}};

std::string list_protocols() {
  std::string list;
  for (const Protocol& protocol : protocols) {
    list.append("\n  leaf-checker --protocol ")
        .append(protocol.name)
        .append(" ")
        .append(protocol.arguments);
  }
  return list;
}

constexpr std::string_view flags_help = R"(

Options:
  --language en|fr      Of the messages
  --best P              For home: the fewest moves known, to score against
  --points P            What the test is worth (default 100, where the protocol gives points)
  --decimals N          Places that they are rounded to (default 3)
  --max-piles N         Most piles in a yard (default 500)
  --yard-size N         Largest coordinate (default 1000)
  --max-file-size BYTES Largest move file
  --testset, --group    Accepted with a name, as testlib does, and ignored)";

}  // namespace

int run_protocol(const CheckerOptions& options) {
  const auto* protocol =
      std::find_if(protocols.begin(), protocols.end(),
                   [&](const Protocol& each) { return each.name == options.protocol; });
  if (options.wants_help) {
    const std::string own =
        protocol == protocols.end()
            ? ""
            : "\n\nThis copy takes " + std::string(protocol->arguments) + " with no flags.";
    put(stdout, "Judges a file of moves for the task Leaf Blower.\n\nUsage:" + list_protocols() +
                    own + std::string(flags_help));
    return 0;
  }
  if (protocol == protocols.end()) {
    throw JudgeError("expected one of" + list_protocols());
  }
  if (options.files.size() < protocol->least || options.files.size() > protocol->most) {
    throw JudgeError("expected the arguments " + std::string(protocol->arguments));
  }
  return protocol->run(options);
}

int report_failure(const CheckerOptions& options, const std::string& message) {
  if (options.protocol == "testlib" || options.protocol == "dmoj") {
    return report_to_testlib(options, {3, "FAIL", "fail"}, "", message);
  }
  if (options.protocol == "kattis" && options.files.size() == 3) {
    try_to_write(options.files[2] + "/judgeerror.txt", message);
  }
  put(stderr, "error: " + message);
  return 2;
}

}  // namespace leaf
