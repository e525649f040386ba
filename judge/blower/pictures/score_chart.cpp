#include "judge/blower/pictures/score_chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "judge/blower/rules/score_curve.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::string chart_x(Length moves, Length best) {
  const double extra = std::max(0.0, static_cast<double>(moves - best) / static_cast<double>(best));
  double share = 1;
  if (extra <= 0.1) {
    share = extra * 3.2;
  } else if (extra <= 1) {
    share = 0.32 + (extra - 0.1) / 0.9 * 0.58;
  }
  return fmt::format("{:.1f}", 52 + share * 390);
}

std::string chart_y(Points percent) {
  return fmt::format("{:.1f}", 230 - 2.1 * json_number(percent));
}

}  // namespace

Json score_chart(Length best, const std::vector<ChartEntry>& entries) {
  Json chart = {{"curve", ""},
                {"columns", Json::array()},
                {"levels", Json::array()},
                {"dots", Json::array()}};
  std::string curve;
  for (const Length moves : {100, 105, 110, 150, 200, 201}) {
    curve += chart_x(moves, 100) + ',' + chart_y(score_percent(moves, 100)) + ' ';
    chart["columns"].push_back({{"x", chart_x(moves, 100)},
                                {"label", moves > 200 ? "…" : fmt::format("+{}%", moves - 100)}});
  }
  chart["curve"] = curve;
  for (const int percent : {0, 10, 50, 100}) {
    chart["levels"].push_back({{"y", chart_y(Points::whole(percent))}, {"label", percent}});
  }
  // Entrants in one place share a dot, which grows with their number.
  std::map<Length, std::vector<std::string>> labels;
  for (const auto& [name, objective] : entries) {
    const Length moves = objective.whole;
    labels[std::clamp(moves, best, 2 * best + 1)].push_back(
        fmt::format("{} ({})", printable(name), moves));
  }
  for (const auto& [moves, names] : labels) {
    chart["dots"].push_back(
        {{"x", chart_x(moves, best)},
         {"y", chart_y(score_percent(moves, best))},
         {"radius", fmt::format("{:.1f}", std::min(3 + 2.5 * std::sqrt(names.size()), 16.0))},
         {"names", names}});
  }
  return chart;
}

}  // namespace leaf
