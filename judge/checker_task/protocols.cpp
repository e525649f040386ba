#include "judge/checker_task/protocols.hpp"

#include <fmt/format.h>

#include <array>
#include <csignal>
#include <cstring>

#include "judge/base/size_text.hpp"
#include "judge/base/unicode.hpp"
#include "judge/checker_task/checker_output.hpp"
#include "judge/checker_task/runtime_errors.hpp"
#include "judge/system/text.hpp"

namespace leaf {

namespace {

using Kind = Outcome::Kind;

std::string_view first_word_of(std::string_view text) {
  text = trimmed(text);
  return text.substr(0, text.find_first_of(" \t\n"));
}

class Reading {
 public:
  Reading(const TaskSettings& settings, const ProgramEnd& end, const KattisFeedback& feedback,
          std::string_view answer)
      : settings_(settings), end_(end), feedback_(feedback), answer_(answer) {}

  [[nodiscard]] Outcome outcome() const {
    if (end_.kind == ProgramEnd::Kind::not_started) {
      return failure("could not be started", Kind::broken);
    }
    if (const std::string lines = rejecting_lines(); !lines.empty()) {
      return {Kind::rejected, {}, as_message(lines)};
    }
    if (end_.kind == ProgramEnd::Kind::out_of_time) {
      return {Kind::out_of_time,
              {},
              fmt::format("the checker was stopped after {} s; \"time_limit\" gives it longer",
                          settings_.time_limit)};
    }
    if (end_.kind == ProgramEnd::Kind::flooded) {
      return {Kind::failed, {}, "the checker printed more than " + describe_size(most_output)};
    }
    if (const auto error =
            is_success() ? std::nullopt : runtime_error_in(end_.output + end_.errors, answer_)) {
      return failure(error->message, error->kind);
    }
    return by_protocol();
  }

 private:
  [[nodiscard]] bool is_success() const {
    return settings_.protocol == Protocol::kattis
               ? end_.exit_code == 42
               : end_.exit_code == 0 ||
                     (settings_.protocol == Protocol::testlib && end_.exit_code == 7);
  }

  [[nodiscard]] Outcome by_protocol() const {
    const int code = end_.exit_code;
    switch (settings_.protocol) {
      case Protocol::plain:
        return by_code(is_success(), code == 1, last_number_in(end_.output),
                       "a number on standard output");
      case Protocol::testlib:
        return by_code(is_success(), code == 1 || code == 2, testlib_points(),
                       "\"points X\" on standard error");
      case Protocol::kattis:
        return by_code(is_success(), code == 43, first_word_of(feedback_.score),
                       "a number in score.txt");
      case Protocol::cms:
        break;
    }
    const std::string_view word = first_word_of(end_.output);
    const double fraction = parse_objective(word) ? parse_number<double>(word).value_or(-1) : -1;
    if (code == 0 && trimmed(end_.errors).starts_with("Judge Failure")) {
      return failure("reported a failure of its own");
    }
    if (code == 0 && fraction < 0) {
      return failure("gave no fraction: expected one on standard output, found " + quote(word));
    }
    return by_code(code == 0 && fraction > 0, code == 0 && fraction == 0, word, "");
  }

  [[nodiscard]] Outcome by_code(bool is_valid, bool is_invalid,
                                std::optional<std::string_view> number,
                                std::string expected) const {
    if (is_invalid) {
      return {Kind::rejected, {}, message()};
    }
    if (const int signal = end_.exit_code - 128; !is_valid) {
      return failure(
          signal > 0 && signal < NSIG
              ? fmt::format("crashed ({})", strsignal(signal))
              : fmt::format("exited with {}, which is no verdict in the protocol \"{}\"",
                            end_.exit_code,
                            protocol_names().at(static_cast<std::size_t>(settings_.protocol))));
    }
    if (settings_.value) {
      expected = "a number where \"value\" says";
      if (const std::string doubt = find_value(number); !doubt.empty()) {
        return failure(doubt, Kind::broken);
      }
    }
    const std::optional<Objective> objective = parse_objective(number.value_or(""));
    return objective ? Outcome{Kind::valid, *objective}
                     : failure(fmt::format("gave no objective: expected {}, found {}", expected,
                                           number.value_or("").empty() ? "none" : quote(*number)));
  }

  // Returns why the match cannot be trusted. Of two, either might be the best known, or an
  // entrant's text.
  [[nodiscard]] std::string find_value(std::optional<std::string_view>& value) const {
    value = std::nullopt;
    for (const std::string* text : texts()) {
      for (const std::string_view match : settings_.value->all_in(*text)) {
        if (is_cut_from_a_number(*text, match)) {
          return fmt::format(R"(gave a number of which "value" takes only {}; try ([-+.,e\d]*\d))",
                             quote(match));
        }
        if (value && parse_objective(trimmed(match)) != parse_objective(*value)) {
          return fmt::format(R"(gave two objectives, {} and {}; make "value" match only one)",
                             quote(*value), quote(match));
        }
        value = trimmed(match);
      }
    }
    return "";
  }

  [[nodiscard]] std::optional<std::string_view> testlib_points() const {
    constexpr std::string_view start = "\npoints ";
    const std::size_t at = ('\n' + end_.errors).find(start);
    return at == std::string::npos
               ? std::nullopt
               : std::optional(
                     first_word_of(std::string_view(end_.errors).substr(at + start.size() - 1)));
  }

  [[nodiscard]] std::array<const std::string*, 5> texts() const {
    return {&end_.output, &end_.errors, &feedback_.score, &feedback_.team_message,
            &feedback_.judge_message};
  }

  [[nodiscard]] std::string rejecting_lines() const {
    std::string lines;
    for (const std::string* text : texts()) {
      for (const std::string_view line :
           settings_.reject ? split(*text, "\n") : std::vector<std::string_view>()) {
        if (settings_.reject->is_in(line)) {
          lines.append(line) += '\n';
        }
      }
    }
    return lines;
  }

  // A stack trace would show entrants the checker's code.
  [[nodiscard]] std::string message() const {
    for (const std::string* text : {&feedback_.team_message, &feedback_.judge_message}) {
      if (!trimmed(*text).empty()) {
        return as_message(*text);
      }
    }
    std::string_view errors = without_stack_trace(end_.errors);
    if (settings_.protocol != Protocol::cms) {
      return as_message(end_.output + '\n' + std::string(errors));
    }
    // CMS's key for a stock message.
    errors.remove_prefix(errors.starts_with("translate:") ? errors.find(':') + 1 : 0);
    return as_message(errors);
  }

  [[nodiscard]] Outcome failure(const std::string& what, Kind kind = Kind::failed) const {
    const std::string said = message();
    return {kind, {}, "the checker " + what + (said.empty() ? "" : ". It said: " + said)};
  }

  const TaskSettings& settings_;
  const ProgramEnd& end_;
  const KattisFeedback& feedback_;
  std::string_view answer_;
};

}  // namespace

std::vector<std::string> arguments_for(Protocol protocol, const CheckerFiles& files) {
  switch (protocol) {
    case Protocol::testlib:
      return {files.input, files.answer, files.reference};
    case Protocol::cms:
      return {files.input, files.reference, files.answer};
    case Protocol::kattis:
      return {files.input, files.reference, files.feedback + '/'};
    case Protocol::plain:
      break;
  }
  return {files.input, files.answer};
}

Outcome outcome_of(const TaskSettings& settings, const ProgramEnd& end,
                   const KattisFeedback& feedback, std::string_view answer) {
  return Reading(settings, end, feedback, answer).outcome();
}

}  // namespace leaf
