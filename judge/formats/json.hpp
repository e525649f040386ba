// JSON values as every command writes them.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "judge/rules/points.hpp"

namespace leaf {

using Json = nlohmann::ordered_json;

/// The double that a JSON reader makes of these points' decimal digits.
inline double json_number(Points points) { return static_cast<double>(points.millionths()) / 1e6; }

template <typename Value>
Json json_or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

/// Indented, with a final newline.
std::string json_text(const Json& value);

}  // namespace leaf
