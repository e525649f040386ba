#pragma once

#include <string>
#include <string_view>

namespace leaf {

/// A YAML file as its author saw it in an editor, in plain UTF-8 with the same line numbers.
/// Forgives what move files are forgiven, tabs in the indentation included. Spaces within a value
/// are kept as they are. Throws JudgeError on control characters and legacy code pages.
std::string tidy_yaml_text(std::string_view bytes, const std::string& name);

}  // namespace leaf
