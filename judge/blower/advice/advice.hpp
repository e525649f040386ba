// Where a valid answer's moves go, and how to need fewer. Nothing here knows the reference.
#pragma once

#include <array>
#include <string>

#include "judge/base/language.hpp"
#include "judge/base/points.hpp"
#include "judge/blower/advice/key_path_exchange.hpp"
#include "judge/blower/rules/judgement.hpp"

namespace leaf {

/// Every move is in one of these parts: from an empty cell; over a step that a pile has already
/// taken; on a loop or a dead end; or on the tree that is left.
constexpr std::array<std::string_view, 4> part_names = {"empty", "repeated", "needless", "tree"};

enum Part : std::size_t { empty_part, repeated_part, needless_part, tree_part };

template <typename Value>
using ByPart = std::array<Value, part_names.size()>;

ByPart<Length> count_parts(const Judgement& judgement, const WalkedSteps& walked,
                           const JoiningTree& tree);

/// What is won back by dropping each part in turn, and last by matching `best`. These add up to all
/// that the answer loses.
ByPart<Points> points_lost(const ByPart<Length>& parts, Length best, Points full, int decimals);

/// A whole sentence.
std::string describe_hint(const Hint& hint, Language language);

/// The move file that blows the tree, with the hints taken, from its tips to the first pile.
std::string improved_moves(const std::vector<Cell>& piles, const JoiningTree& tree,
                           const std::vector<Hint>& hints);

}  // namespace leaf
