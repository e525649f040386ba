// Markdown as HTML, by cmark-gfm in its safe mode: raw HTML and scripts are left out.
#pragma once

#include <string>

#include "judge/system/files.hpp"

namespace leaf {

/// Pictures are embedded, if they are PNG, JPEG, GIF or WebP files within `folder`. Each other one
/// adds a warning.
std::string markdown_as_html(const Path& file, const Path& folder,
                             std::vector<std::string>& warnings);

}  // namespace leaf
