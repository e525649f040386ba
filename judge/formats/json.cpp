#include "judge/formats/json.hpp"

#include <fmt/format.h>

#include <cmath>

#include "judge/system/text.hpp"

namespace leaf {
namespace {

// The library's own dump() spells some decimals with stray digits, as 0.0006489999999999999.
// Scores must read as they were computed, so fmt writes the fractions.
void append_value(std::string& text, const Json& value, std::size_t depth) {
  if (value.is_number_float()) {
    // Beyond this, a double has too few digits for six places, and its shortest spelling is exact.
    if (std::abs(value.get<double>()) >= 1e9) {
      text += value.dump();
      return;
    }
    const std::string digits = fmt::format("{:.6f}", value.get<double>());
    text += digits.substr(0, std::max(digits.find_last_not_of('0'), digits.find('.') + 1) + 1);
    return;
  }
  if (!value.is_structured() || value.empty()) {
    text += value.dump(-1, ' ', false, Json::error_handler_t::replace);
    return;
  }
  text += value.is_object() ? "{\n" : "[\n";
  for (auto item = value.begin(); item != value.end(); ++item) {
    text.append(item == value.begin() ? "" : ",\n").append(2 * depth + 2, ' ');
    if (value.is_object()) {
      text += Json(item.key()).dump() + ": ";
    }
    append_value(text, *item, depth + 1);
  }
  text.append("\n").append(2 * depth, ' ') += value.is_object() ? '}' : ']';
}

}  // namespace

Json json_texts(const std::vector<std::string>& texts) {
  Json list = Json::array();
  for (const std::string& text : texts) {
    list.push_back(printable(text));
  }
  return list;
}

std::string json_text(const Json& value) {
  std::string text;
  append_value(text, value, 0);
  return text + '\n';
}

}  // namespace leaf
