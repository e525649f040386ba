// Names from outside, made fit to be one part of a path on any system.
#pragma once

#include <string>
#include <string_view>

namespace leaf {

/// The ID of whoever has this e-mail address, or this name in another system. Letters of every
/// script stay as they are, and what a path cannot hold is spelt %XX, so different people never
/// get one ID.
std::string entrant_id_for(std::string_view identity);

/// Throws JudgeError unless a coach's own choice of ID can name an entrant's folder as it is.
void check_entrant_id(const std::string& id);

/// The last part of `path`, safe to store in an attempt.
std::string safe_file_name(std::string_view path);

}  // namespace leaf
