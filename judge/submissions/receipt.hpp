// The .receipt that `leaf import` keeps in an attempt: one field to a line.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "judge/system/files.hpp"

namespace leaf {

/// Where an imported attempt came from.
struct Receipt {
  /// Equal for two imports of the same thing.
  std::string digest;
  std::string sender_name;
  /// Who a course system says it is from, to know them again in a later download.
  std::string account = {};
  /// The digest that a plain import of the same arrival has, with no --time or --split.
  std::string origin = {};
  /// For held files: the digest of all that they came with.
  std::string arrival = {};
  /// As in StoredId.
  std::string doubt = {};
  std::vector<std::string> likely = {};
};

/// A sender chooses their own name, and everyone's table must hold it.
std::string shortened_name(std::string_view name);

std::string receipt_text(const Receipt& receipt);

/// Empty if the attempt has none.
Receipt read_receipt(const Path& attempt);

}  // namespace leaf
