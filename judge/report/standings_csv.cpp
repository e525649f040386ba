#include "judge/report/standings_csv.hpp"

#include <algorithm>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

using namespace std::string_literals;

std::string csv_field(std::string_view bytes, char separator) {
  std::string text = printable(bytes);
  const std::size_t first = text.find_first_not_of(' ');
  const bool is_formula = first != std::string::npos && text.find_first_of("=+-@") == first;
  if (!is_formula && text.find_first_of("\",;") == std::string::npos) {
    return text;
  }
  std::string quoted = is_formula ? "\"'" : "\"";
  for (const char byte : text) {
    // A spreadsheet that expects the other separator starts a new cell after one, quotes or not.
    const bool starts_formula = quoted.ends_with(separator == ',' ? ';' : ',') &&
                                std::string_view("=+-@").find(byte) != std::string::npos;
    quoted.append(starts_formula ? "'" : "").append(byte == '"' ? 2 : 1, byte);
  }
  return quoted + '"';
}

}  // namespace

std::string standings_csv(const Standings& standings, char separator, bool with_unranked) {
  std::string text;
  const auto add = [&](std::initializer_list<std::string> cells) {
    for (const std::string& cell : cells) {
      text.append(cell) += separator;
    }
  };
  const auto localised = [&](std::string number) {
    std::ranges::replace(number, '.', separator == ',' ? '.' : ',');
    return number;
  };
  const auto spell = [&](Points points) { return localised(points.to_string(standings.decimals)); };
  add({"rank", "entrant", "name", "total"});
  for (const TestStanding& test : standings.tests) {
    for (const std::string& column : {"points"s, standings.task->traits().field, "verdict"s}) {
      add({csv_field(column + '_' + standings.task->label(test.id), separator)});
    }
  }
  text.replace(text.size() - 1, 1, "\r\n");
  const auto add_row = [&](const Standing& row) {
    add({row.rank > 0 ? std::to_string(row.rank) : "", csv_field(row.entrant.id, separator),
         csv_field(row.name, separator), spell(row.total)});
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      const Result& result = row.entrant.answers[test].result;
      add({spell(row.points[test]), result.objective ? localised(to_string(*result.objective)) : "",
           std::string(result.verdict->code)});
    }
    text.replace(text.size() - 1, 1, "\r\n");
  };
  std::ranges::for_each(standings.rows, add_row);
  if (with_unranked) {
    std::ranges::for_each(standings.unranked, add_row);
  }
  const bool is_ascii =
      std::ranges::all_of(text, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
  return is_ascii ? text : "\uFEFF" + text;
}

}  // namespace leaf
