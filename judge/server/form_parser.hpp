#pragma once

#include <memory>

#include "judge/server/http.hpp"

struct MHD_Connection;

namespace leaf {

/// Takes the connection's body apart for `parts`. Throws a Refusal if it is not a form.
std::unique_ptr<BodyReceiver> form_parser(MHD_Connection* connection,
                                          std::unique_ptr<BodyReceiver> parts);

}  // namespace leaf
