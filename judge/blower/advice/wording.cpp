#include "judge/blower/advice/advice.hpp"

namespace leaf {
namespace {

constexpr Phrase cut_and_join = {
    "Cut the branch from {a} to {b}, and join {c} to {d} instead: {saves} move{s} fewer.",
    "Coupez la branche de {a} à {b}, et reliez plutôt {c} à {d} : {saves} déplacement{s} de "
    "moins."};
constexpr Phrase drop_detour = {
    "Go from {a} to {b} with no detour: {saves} move{s} fewer.",
    "Allez de {a} à {b} sans détour : {saves} déplacement{s} de moins."};

}  // namespace

std::string describe_hint(const Hint& hint, Language language) {
  const bool is_detour =
      hint.cut.front() == hint.join.front() && hint.cut.back() == hint.join.back();
  return fill_in(typeset((is_detour ? drop_detour : cut_and_join).in(language), language),
                 {{"a", to_string(hint.cut.front())},
                  {"b", to_string(hint.cut.back())},
                  {"c", to_string(hint.join.front())},
                  {"d", to_string(hint.join.back())},
                  {"saves", std::to_string(hint.saves)},
                  {"s", hint.saves == 1 ? "" : "s"}});
}

}  // namespace leaf
