// Strict access to a YAML file. Whatever is not as asked for is a JudgeError with its line.
#pragma once

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "judge/system/time_zone.hpp"

namespace YAML {
class Node;
}

namespace leaf {

class YamlValue {
 public:
  /// `name` is how messages call the file.
  static YamlValue parse(std::string_view bytes, const std::string& name);

  /// The key that this value stands under.
  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] std::uint64_t line() const { return line_; }

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] bool is_map() const;
  [[nodiscard]] bool is_text() const;
  /// Whether its key has no value.
  [[nodiscard]] bool is_empty() const;

  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::int64_t integer(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] Time time(const TimeZone& zone = {}) const;
  /// The position of this value among `words`.
  [[nodiscard]] std::size_t choice(const std::vector<std::string>& words) const;

  /// The items of a list, and the entries of a map. A key with no value has none of either.
  [[nodiscard]] std::vector<YamlValue> items() const;
  [[nodiscard]] std::vector<YamlValue> entries() const;

  /// Refuses any other key in this map, and names the nearest known one.
  void allow_keys(const std::vector<std::string>& known) const;
  [[nodiscard]] std::optional<YamlValue> find(std::string_view key) const;
  [[nodiscard]] YamlValue require(std::string_view key) const;

  /// All of it, with every value as text or null.
  [[nodiscard]] nlohmann::ordered_json to_json() const;

  /// Throws "expected `expected` for KEY, found VALUE".
  [[noreturn]] void refuse(std::string_view expected) const;
  [[noreturn]] void fail(const std::string& message) const;

 private:
  YamlValue(const YAML::Node& node, std::string file, std::string key, std::uint64_t line);

  std::shared_ptr<const YAML::Node> node_;
  std::string file_;
  std::string key_;
  std::uint64_t line_;
};

/// What YamlValue::to_json() would give back.
std::string yaml_of(const nlohmann::ordered_json& value);

}  // namespace leaf
