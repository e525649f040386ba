#include "judgement.hpp"

namespace leaf {

std::string_view to_string(Verdict verdict) {
  switch (verdict) {
    case Verdict::valid:
      return "valid";
    case Verdict::invalid_move:
      return "invalid_move";
    case Verdict::not_gathered:
      return "not_gathered";
    case Verdict::malformed:
      return "malformed";
    case Verdict::too_large:
      return "too_large";
    case Verdict::missing:
      break;
  }
  return "missing";
}

Verdict verdict_of(Fault fault) {
  switch (fault) {
    case Fault::none:
      return Verdict::valid;
    case Fault::outside_yard:
    case Fault::same_cell:
    case Fault::diagonal:
    case Fault::too_far:
      return Verdict::invalid_move;
    case Fault::piles_left:
    case Fault::no_moves:
      return Verdict::not_gathered;
    case Fault::oversized_archive:
    case Fault::crowded_archive:
    case Fault::nested_archive:
    case Fault::archive_memory:
    case Fault::too_large:
      return Verdict::too_large;
    case Fault::missing:
      return Verdict::missing;
    default:
      return Verdict::malformed;
  }
}

}  // namespace leaf
