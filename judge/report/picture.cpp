#include "judge/report/picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "judge/formats/templates.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr double picture_size = 800;
constexpr double picture_margin = 28;

// From cells to the picture's own units, so that a viewer need not scale lines.
class Frame {
 public:
  Frame(const Yard& yard, const Trace& trace) : low_(yard.piles().front()), high_(low_) {
    for (const Cell pile : yard.piles()) {
      include(pile);
    }
    for (const Run& run : trace.runs) {
      include(run.from);
      include(run.to);
    }
    scale_ =
        (picture_size - 2 * picture_margin) / std::max({high_.x - low_.x, high_.y - low_.y, 1});
  }

  [[nodiscard]] double scale() const { return scale_; }

  // A cell beyond the picture is put on its edge.
  [[nodiscard]] std::string point(Cell cell) const {
    const auto place = [&](double offset) {
      return std::clamp(picture_size / 2 + offset * scale_, 12.0, picture_size - 12);
    };
    return fmt::format("{:.1f} {:.1f}", place(cell.x - (low_.x + high_.x) / 2.0),
                       place((low_.y + high_.y) / 2.0 - cell.y));
  }

  [[nodiscard]] std::string dots(const std::vector<Cell>& cells) const {
    std::string path;
    for (const Cell cell : cells) {
      path += 'M' + point(cell) + "h0";
    }
    return path;
  }

  [[nodiscard]] std::string grid() const {
    std::string path;
    for (int x = low_.x; scale_ >= 12 && x <= high_.x; ++x) {
      path += 'M' + point({x, low_.y}) + 'L' + point({x, high_.y});
    }
    for (int y = low_.y; scale_ >= 12 && y <= high_.y; ++y) {
      path += 'M' + point({low_.x, y}) + 'L' + point({high_.x, y});
    }
    return path;
  }

 private:
  void include(Cell cell) {
    low_ = {std::min(low_.x, cell.x), std::min(low_.y, cell.y)};
    high_ = {std::max(high_.x, cell.x), std::max(high_.y, cell.y)};
  }

  Cell low_;
  Cell high_;
  double scale_ = 1;
};

}  // namespace

std::string draw_svg(const Yard& yard, const Trace& trace, const std::string& title) {
  const Frame frame(yard, trace);
  std::array<std::string, 3> paths;
  std::array<Cell, 3> pens;
  for (const auto& [from, to, kind] : trace.runs) {
    const auto layer = static_cast<std::size_t>(kind);
    paths[layer] += (pens[layer] == from ? "" : 'M' + frame.point(from)) + 'L' + frame.point(to);
    pens[layer] = to;
  }
  const double dot =
      std::clamp(150 / std::sqrt(static_cast<double>(yard.piles().size())), 3.0, 18.0);
  const auto width = [&](double share) {
    return fmt::format("{:.1f}", std::max(dot * share, 1.0));
  };
  Json values = {{"title", printable(title)}, {"grid", frame.grid()},
                 {"fresh", paths[0]},         {"repeated", paths[1]},
                 {"empty", paths[2]},         {"piles", frame.dots(yard.piles())},
                 {"dot", width(1)},           {"thin", width(0.26)},
                 {"thick", width(0.55)},      {"fault", ""}};
  if (trace.judgement.verdict() == Verdict::invalid_move) {
    const auto [from, to] = trace.judgement.finding.move;
    values["fault"] = 'M' + frame.point(from) + 'L' + frame.point(to) + "m-9 -9l18 18m0 -18l-18 18";
  } else if (trace.judgement.verdict() == Verdict::not_gathered) {
    std::string rings;
    for (const Cell pile : trace.piles_left) {
      rings += 'M' + frame.point(pile) +
               fmt::format("m-{0:.0f} 0a1 1 0 1 0 {1:.0f} 0a1 1 0 1 0 -{1:.0f} 0", std::ceil(dot),
                           2 * std::ceil(dot));
    }
    values["fault"] = rings;
  }
  return render("judge/report/web/yard.svg", values, Language::en);
}

}  // namespace leaf
