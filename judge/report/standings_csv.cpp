#include "judge/report/standings_csv.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string csv_field(std::string_view bytes) {
  std::string text = printable(bytes);
  const std::size_t first = text.find_first_not_of(' ');
  const bool is_formula = first != std::string::npos && text.find_first_of("=+-@") == first;
  if (!is_formula && text.find_first_of("\",;") == std::string::npos) {
    return text;
  }
  std::string quoted = is_formula ? "\"'" : "\"";
  for (const char byte : text) {
    // Where the list separator is ";", a spreadsheet starts a new cell after one, quotes or not.
    const bool starts_formula =
        quoted.ends_with(';') && std::string_view("=+-@").find(byte) != std::string::npos;
    quoted.append(starts_formula ? "'" : "").append(byte == '"' ? 2 : 1, byte);
  }
  return quoted + '"';
}

}  // namespace

std::string standings_csv(const Standings& standings) {
  std::string text = "rank,entrant,name,total";
  for (const TestStanding& test : standings.tests) {
    text += fmt::format(",points_{0},moves_{0},verdict_{0}", test.id);
  }
  text += "\r\n";
  for (const Standing& row : standings.rows) {
    text += fmt::format("{},{},{},{}", row.rank, csv_field(row.entrant.id), csv_field(row.name),
                        row.total.to_string(standings.decimals));
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      const Judgement& judgement = row.entrant.answers[test].judgement;
      text += fmt::format(",{},{},{}", row.points[test].to_string(standings.decimals),
                          judgement.is_valid() ? std::to_string(judgement.moves) : "",
                          to_string(judgement.verdict()));
    }
    text += "\r\n";
  }
  const bool is_ascii =
      std::ranges::all_of(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
  return is_ascii ? text : "\uFEFF" + text;
}

}  // namespace leaf
