#include "verdict.hpp"

namespace leaf {
namespace {

constexpr VerdictName invalid_move = {"invalid_move",
                                      Phrase{"invalid move", "déplacement invalide"}, "invalid"};
constexpr VerdictName not_gathered = {"not_gathered", Phrase{"not gathered", "tas non réunis"},
                                      "apart"};

}  // namespace

const VerdictName& name_of(Verdict verdict) {
  switch (verdict) {
    case Verdict::valid:
      return verdicts::valid;
    case Verdict::invalid_move:
      return invalid_move;
    case Verdict::not_gathered:
      return not_gathered;
    case Verdict::malformed:
      return verdicts::malformed;
    case Verdict::too_large:
      return verdicts::too_large;
    case Verdict::missing:
      break;
  }
  return verdicts::missing;
}

}  // namespace leaf
