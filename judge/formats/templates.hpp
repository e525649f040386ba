// Mustache templates. {{name}} is escaped for HTML and SVG, so users' text stays text.
#pragma once

#include <string>

#include "judge/base/language.hpp"
#include "judge/formats/json.hpp"

namespace leaf {

/// Fills the embedded file at `path`. Templates also see `lang`, the texts of translations.yaml
/// as `t_KEY`, and each embedded _NAME.html as the partial NAME.
std::string render(const std::string& path, const Json& values, Language language);

/// JSON that can stand in a script element, and in a script file of any declared encoding.
std::string script_safe_json(const Json& value);

/// That of every page. It starts with leaf's licence, which so goes wherever a page does.
std::string style_sheet();

}  // namespace leaf
