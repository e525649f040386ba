#pragma once

#include <cstdint>
#include <string>

namespace leaf {

/// How a built-in --best or --points names its input: the FNV-1a hash of the input's canonical
/// text.
inline std::string yard_key(const std::string& canonical_text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : canonical_text) {
    hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  }
  return std::to_string(hash);
}

}  // namespace leaf
