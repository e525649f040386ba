// What the desk's page sends with each request: a form, whose files wait in a temporary folder.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "judge/formats/json.hpp"
#include "judge/server/http.hpp"
#include "judge/system/temporary_folder.hpp"
#include "judge/system/time_zone.hpp"

namespace leaf {

struct DeskForm {
  Language language = Language::en;
  std::multimap<std::string, std::string> fields = {};
  /// Within `folder`. Each has the name that it came with, made safe.
  std::vector<std::string> files = {};
  std::optional<TemporaryFolder> folder = {};

  [[nodiscard]] bool has(const std::string& field) const { return fields.contains(field); }
  /// Empty if it has no such field.
  [[nodiscard]] std::string text(const std::string& field) const;
  /// Those that are not empty.
  [[nodiscard]] std::vector<std::string> texts(const std::string& field) const;
  /// A time that was typed in the form's "zone", as UTC. Throws JudgeError if it is not one moment.
  [[nodiscard]] std::string moment(const std::string& field) const;
};

/// Calls `act` once the whole form has come.
std::unique_ptr<BodyReceiver> receive_form(Language language,
                                           std::function<Response(const DeskForm&)> act);

inline Response json_response(const Json& value) {
  return {200, "application/json", value.dump(-1, ' ', false, Json::error_handler_t::replace)};
}

}  // namespace leaf
