// JSON values as every command writes them.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

#include "judge/base/points.hpp"
#include "judge/system/time.hpp"

namespace leaf {

using Json = nlohmann::ordered_json;

/// The double that a JSON reader makes of these points' decimal digits.
inline double json_number(Points points) { return static_cast<double>(points.millionths()) / 1e6; }

template <typename Value>
Json json_or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

inline Json json_time(std::optional<Time> time) { return time ? Json(iso_time(*time)) : Json(); }

/// Each made printable.
Json json_texts(const std::vector<std::string>& texts);

/// Indented, with a final newline.
std::string json_text(const Json& value);

/// Line 0 stands for no line.
inline Json line_or_null(std::uint64_t line) { return line == 0 ? Json() : Json(line); }

}  // namespace leaf
