#include "judgement.hpp"

namespace leaf {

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
    case Fault::too_large:
      return Verdict::too_large;
    case Fault::missing:
      return Verdict::missing;
    default:
      return Verdict::malformed;
  }
}

}  // namespace leaf
