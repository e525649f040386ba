// Reads leaf.K.in. `name` is how messages call the file.
#pragma once

#include <string>
#include <string_view>

#include "judge/base/byte_source.hpp"
#include "yard.hpp"

namespace leaf {

/// The largest legal input is 140 kB, so this leaves room for any encoding and spacing.
constexpr std::uint64_t max_input_size = std::uint64_t{16} << 20;

/// Forgives what the move parser forgives. Throws InvalidInput with the line of the first fault.
Yard parse_input(ByteSource& source, const std::string& name, const Limits& limits = {});

/// Also throws InvalidInput unless `bytes` are exactly the yard's canonical_text().
Yard parse_canonical_input(std::string_view bytes, const std::string& name,
                           const Limits& limits = {});

}  // namespace leaf
