#include "judge/formats/yaml_value.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "judge/base/judge_error.hpp"
#include "judge/base/unicode.hpp"
#include "judge/formats/json.hpp"
#include "judge/formats/yaml_text.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

std::uint64_t line_of(const YAML::Mark& mark) {
  return static_cast<std::uint64_t>(std::max(mark.line, 0)) + 1;
}

std::string describe(const YAML::Node& node) {
  if (node.IsScalar()) {
    return quote(node.Scalar());
  }
  if (node.IsMap()) {
    return "a map";
  }
  return node.IsSequence() ? "a list" : "nothing";
}

// French typing puts a no-break space before a colon.
std::string trimmed_key(std::string key) {
  for (const std::string_view space : {"\u00A0", "\u202F"}) {
    if (key.ends_with(space)) {
      key.resize(key.size() - space.size());
    }
  }
  return key;
}

// A map or a list of plain values goes on one line, unless it is the whole file.
void emit(YAML::Emitter& out, const Json& value, bool is_root) {
  if (!value.is_structured()) {
    value.is_null() ? out << YAML::Null : out << value.get<std::string>();
    return;
  }
  if (!is_root && std::none_of(value.begin(), value.end(), std::mem_fn(&Json::is_structured))) {
    out << YAML::Flow;
  }
  out << (value.is_object() ? YAML::BeginMap : YAML::BeginSeq);
  for (const auto& item : value.items()) {
    if (value.is_object()) {
      out << YAML::Key << item.key() << YAML::Value;
    }
    emit(out, item.value(), false);
  }
  out << (value.is_object() ? YAML::EndMap : YAML::EndSeq);
}

}  // namespace

std::string yaml_of(const Json& value) {
  YAML::Emitter out;
  emit(out, value, true);
  return std::string(out.c_str()) + '\n';
}

YamlValue::YamlValue(const YAML::Node& node, std::string file, std::string key, std::uint64_t line)
    : node_(std::make_shared<const YAML::Node>(node)),
      file_(std::move(file)),
      key_(std::move(key)),
      line_(line) {}

YamlValue YamlValue::parse(std::string_view bytes, const std::string& name) {
  try {
    const YAML::Node root = YAML::Load(tidy_yaml_text(bytes, name));
    return {root, name, "", line_of(root.Mark())};
  } catch (const YAML::Exception& error) {
    const bool may_need_quotes = error.msg == YAML::ErrorMsg::MAP_VALUE;
    throw JudgeError(located(
        name, line_of(error.mark),
        "expected YAML, found an error: " + error.msg +
            (may_need_quotes ? "; check the indentation, and quote any text with a colon" : "")));
  }
}

bool YamlValue::is_map() const { return node_->IsMap(); }

bool YamlValue::is_empty() const { return node_->IsNull(); }

bool YamlValue::is_text() const { return node_->IsScalar(); }

std::string YamlValue::text() const {
  if (!node_->IsScalar()) {
    refuse("text");
  }
  return node_->Scalar();
}

std::int64_t YamlValue::integer(std::int64_t least, std::int64_t most) const {
  const auto value = parse_number<std::int64_t>(node_->Scalar());
  if (!value || *value < least || *value > most) {
    refuse(fmt::format("a whole number from {} to {}", least, most));
  }
  return *value;
}

Time YamlValue::time(const TimeZone& zone) const {
  const std::vector<Time> moments = zone.moments_of(text());
  if (moments.size() != 1) {
    refuse(zone.expected_for(text()));
  }
  return moments.front();
}

std::size_t YamlValue::choice(const std::vector<std::string>& words) const {
  const auto word = std::ranges::find(words, node_->Scalar());
  if (word == words.end()) {
    refuse(list_choices(words));
  }
  return static_cast<std::size_t>(word - words.begin());
}

std::vector<YamlValue> YamlValue::items() const {
  if (!node_->IsSequence() && !node_->IsNull()) {
    refuse("a list");
  }
  std::vector<YamlValue> items;
  for (const auto& item : *node_) {
    items.push_back({item, file_, key_, line_of(item.Mark())});
  }
  return items;
}

std::vector<YamlValue> YamlValue::entries() const {
  if (!node_->IsMap() && !node_->IsNull()) {
    refuse("lines of the form \"key: value\"");
  }
  std::vector<YamlValue> entries;
  std::map<std::string, std::uint64_t> line_of_key;
  for (const auto& pair : *node_) {
    const YamlValue entry(pair.second, file_, trimmed_key(pair.first.Scalar()),
                          line_of(pair.first.Mark()));
    if (!pair.first.IsScalar()) {
      entry.fail("expected a key, found " + describe(pair.first));
    }
    if (const auto [first, is_new] = line_of_key.emplace(entry.key_, entry.line_); !is_new) {
      entry.fail(fmt::format("expected each key once, found {}, which is already on line {}",
                             quote(entry.key_), first->second));
    }
    entries.push_back(entry);
  }
  return entries;
}

void YamlValue::allow_keys(const std::vector<std::string>& known) const {
  for (const YamlValue& entry : entries()) {
    if (std::ranges::find(known, entry.key_) == known.end()) {
      entry.fail(fmt::format("expected a known key, found {}; the nearest is \"{}\"",
                             quote(entry.key_), nearest_word(entry.key_, known)));
    }
  }
}

std::optional<YamlValue> YamlValue::find(std::string_view key) const {
  for (const YamlValue& entry : entries()) {
    if (entry.key_ == key) {
      return entry;
    }
  }
  return std::nullopt;
}

YamlValue YamlValue::require(std::string_view key) const {
  const std::optional<YamlValue> value = find(key);
  if (!value) {
    fail(fmt::format("expected the key \"{}\", found none", key));
  }
  return *value;
}

Json YamlValue::to_json() const {
  if (is_empty() || is_text()) {
    return is_empty() ? Json() : Json(text());
  }
  Json json = is_map() ? Json::object() : Json::array();
  for (const YamlValue& part : is_map() ? entries() : items()) {
    (is_map() ? json[part.key()] : json.emplace_back()) = part.to_json();
  }
  return json;
}

void YamlValue::refuse(std::string_view expected) const {
  fail(fmt::format("expected {}{}, found {}", expected, key_.empty() ? "" : " for " + quote(key_),
                   describe(*node_)));
}

void YamlValue::fail(const std::string& message) const {
  throw JudgeError(located(file_, line_, message));
}

}  // namespace leaf
