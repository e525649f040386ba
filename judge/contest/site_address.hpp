// site.yaml: the address at which entrants reach the submission site.
#pragma once

#include <optional>
#include <string>

#include "judge/contest/contest_folder.hpp"

namespace leaf {

/// Whether it leads to the reader's own machine, or to none, as 127.0.0.1 and 0.0.0.0 do.
bool is_local_url(const std::string& url);

std::optional<std::string> read_site_url(const ContestFolder& folder);

/// The caller holds the lock of the contest's folder.
void write_site_url(const ContestFolder& folder, const std::string& url);

}  // namespace leaf
