// What `leaf serve` and `leaf start` have in common.
#pragma once

#include <optional>
#include <string>

#include "judge/command_line/command.hpp"
#include "judge/server/http_server.hpp"
#include "judge/server/uploads.hpp"

namespace leaf {

struct Serving {
  std::string contest;
  HttpOptions http;
  UploadLimits limits;
  bool allows_no_sandbox = false;
  int threads = 1;
  bool has_desk = false;
  /// Empty if the desk is for this machine alone.
  std::string desk_host;
  int desk_port = 0;
};

/// All but the contest and whether there is a desk.
void declare_serving(Options& options, Serving& serving);

/// Until Ctrl-C.
void serve(const Serving& serving, Console& console);

}  // namespace leaf
