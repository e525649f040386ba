// What the name of a submitted file says about it. Case never matters.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leaf {

/// The last part of a path. Archives made on Windows may separate parts with a backslash.
std::string_view base_name(std::string_view path);

/// The test that a file is named for, whether or not the contest has it. CMS counts from 0 in the
/// order of `test_ids`, and gives -1 here when it counts past them.
std::optional<int> test_named_by(std::string_view path, const std::vector<int>& test_ids);

/// Whether it is named as an input is.
bool is_named_as_input(std::string_view path);

/// What systems and editors leave behind, and source code.
bool is_clutter(std::string_view path);

/// The name without its ending, if that ending is an archive's: "a" for "a.tar.gz".
std::optional<std::string> archive_stem(std::string_view name);

}  // namespace leaf
