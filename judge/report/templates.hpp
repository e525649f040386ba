// Mustache templates. {{name}} is escaped for HTML and SVG, so users' text stays text.
#pragma once

#include <string>

#include "judge/report/json.hpp"
#include "judge/rules/language.hpp"

namespace leaf {

/// Fills the embedded file at `path`. Templates also see `lang`, the texts of the strings.yaml
/// files as `t_KEY`, and each embedded _NAME.html as the partial NAME.
std::string render(const std::string& path, const Json& values, Language language);

/// A text of a strings.yaml file.
const std::string& translated(const std::string& key, Language language);

/// JSON that can stand in a script element, and in a script file of any declared encoding.
std::string script_safe_json(const Json& value);

}  // namespace leaf
