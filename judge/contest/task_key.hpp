// Which task a contest folder holds. It must be known before the other settings can be read.
#pragma once

#include <optional>

#include "judge/formats/yaml_value.hpp"
#include "judge/system/files.hpp"

namespace leaf {

/// The key `task` of the folder's contest.yaml. There is none, too, if that file is missing or of a
/// later format, which reading the settings will tell.
std::optional<YamlValue> task_key_in(const Path& root);

}  // namespace leaf
