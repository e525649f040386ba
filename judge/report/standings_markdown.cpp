#include "judge/report/standings_markdown.hpp"

#include <fmt/format.h>

#include "judge/formats/translations.hpp"
#include "judge/report/feedback.hpp"
#include "judge/system/text.hpp"

namespace leaf {

std::string markdown_text(std::string_view bytes) {
  std::string text;
  for (const char byte : printable(bytes)) {
    if (byte == '<' || byte == '>' || byte == '&') {
      text += fmt::format("&#{};", static_cast<int>(byte));
    } else {
      text.append(std::string_view("\\`*_{}[]()#!|~$:@.").find(byte) == std::string_view::npos
                      ? ""
                      : "\\") += byte;
    }
  }
  return text;
}

std::string standings_markdown(const Standings& standings, Language language, bool with_unranked) {
  const auto word = [&](Text key) { return translated(key, language); };
  std::string titles = fmt::format("| {} | {} | Total |", word(Text::rank), word(Text::entrant));
  std::string rule = "|--:|:--|--:|";
  std::string best =
      fmt::format("| | *{}* | |", markdown_text(standings.task->words(language).best));
  for (const TestStanding& test : standings.tests) {
    titles += fmt::format(" {} |", markdown_text(standings.task->label(test.id)));
    rule += "--:|";
    best +=
        fmt::format(" {}{} |", test.best ? to_string(*test.best) : "–", test.is_proven ? " ✓" : "");
  }
  std::string text = fmt::format("# {}\n\n{}\n{}\n", markdown_text(standings.title), titles, rule);
  const int decimals = table_decimals(standings, language);
  const auto add_row = [&](const Standing& row) {
    text += fmt::format("| {} | {} | **{}** |", row.rank > 0 ? std::to_string(row.rank) : "–",
                        markdown_text(row.name), spelt_points(row.total, decimals, language));
    for (std::size_t test = 0; test < standings.tests.size(); ++test) {
      const Result& result = row.entrant.answers[test].result;
      text += fmt::format(" {} |", result.is_valid()
                                       ? spelt_points(row.points[test], decimals, language)
                                       : std::string(result.verdict->words.in(language)));
    }
    text += '\n';
  };
  std::ranges::for_each(standings.rows, add_row);
  if (with_unranked) {
    std::ranges::for_each(standings.unranked, add_row);
  }
  return text + best + '\n' +
         (standings.task->traits().has_proofs ? "\n✓ " + word(Text::proven_optimal) + '\n' : "") +
         (standings.is_complete() ? "" : '\n' + word(Text::incomplete) + '\n');
}

}  // namespace leaf
