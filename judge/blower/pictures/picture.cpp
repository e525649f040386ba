#include "judge/blower/pictures/picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "judge/formats/templates.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

constexpr double picture_size = 800;
constexpr double picture_margin = 48;
// With cells of this size or more, they are drawn.
constexpr double least_drawn_cell = 10;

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
        (picture_size - 2 * picture_margin) / (std::max(high_.x - low_.x, high_.y - low_.y) + 1);
  }

  [[nodiscard]] double scale() const { return scale_; }

  // A cell beyond the picture is put on its edge.
  [[nodiscard]] std::string point(double x, double y) const {
    const auto place = [&](double offset) {
      return std::clamp(picture_size / 2 + offset * scale_, 12.0, picture_size - 12);
    };
    return fmt::format("{:.1f} {:.1f}", place(x - (low_.x + high_.x) / 2.0),
                       place((low_.y + high_.y) / 2.0 - y));
  }

  [[nodiscard]] std::string point(Cell cell) const { return point(cell.x, cell.y); }

  [[nodiscard]] std::string dots(const std::vector<Cell>& cells) const {
    std::string path;
    for (const Cell cell : cells) {
      path += 'M' + point(cell) + "h0";
    }
    return path;
  }

  // The borders of the cells, or of the whole if those are too small.
  [[nodiscard]] std::string grid() const {
    const bool has_cells = scale_ >= least_drawn_cell;
    std::string path;
    for (int x = low_.x; x <= high_.x + 1; x += has_cells ? 1 : high_.x - low_.x + 1) {
      path += 'M' + point(x - 0.5, low_.y - 0.5) + 'L' + point(x - 0.5, high_.y + 0.5);
    }
    for (int y = low_.y; y <= high_.y + 1; y += has_cells ? 1 : high_.y - low_.y + 1) {
      path += 'M' + point(low_.x - 0.5, y - 0.5) + 'L' + point(high_.x + 0.5, y - 0.5);
    }
    return path;
  }

  // As large as the margin holds.
  [[nodiscard]] int font_size() const { return high_.y < 10'000 ? 17 : 11; }

  // Round numbers, far enough apart to be read; and the first cell's, if none is round.
  [[nodiscard]] Json axis(bool is_x) const {
    const auto [low, high] = is_x ? std::pair(low_.x, high_.x) : std::pair(low_.y, high_.y);
    const double room = 18.0 + 11.0 * static_cast<double>(std::to_string(high).size());
    int step = 1;
    for (int turn = 0; step * scale_ < room; ++turn) {
      step = turn % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    Json numbers = Json::array();
    const int first = (low + step - 1) / step * step;
    for (int number = first <= high ? first : low; number <= high; number += step) {
      numbers.push_back({{"number", number},
                         {"at", is_x ? point(number, low_.y - 0.5) : point(low_.x - 0.5, number)}});
    }
    return numbers;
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
      std::clamp(150 / std::sqrt(static_cast<double>(yard.piles().size())), 3.0,
                 frame.scale() >= least_drawn_cell ? std::min(0.62 * frame.scale(), 40.0) : 18.0);
  const auto width = [&](double share) {
    return fmt::format("{:.1f}", std::max(dot * share, 1.0));
  };
  Json values = {{"title", printable(title)},
                 {"grid", frame.grid()},
                 {"fresh", paths[0]},
                 {"repeated", paths[1]},
                 {"empty", paths[2]},
                 {"piles", frame.dots(yard.piles())},
                 {"dot", width(1)},
                 {"thin", width(0.26)},
                 {"thick", width(0.55)},
                 {"fault", ""},
                 {"font", frame.font_size()},
                 {"x_axis", frame.axis(true)},
                 {"y_axis", frame.axis(false)}};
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
  return render("judge/blower/pictures/web/yard.svg", values, Language::en);
}

}  // namespace leaf
