// Every text of the rules and the checker, in each language. Callers fill in the {blanks}.
//
// The French is written with plain spaces and straight quotes, and typeset() does the rest.
#pragma once

#include "judge/base/verdict_name.hpp"
#include "judgement.hpp"

namespace leaf {

Wording wording_of(Fault fault);

namespace wording {

constexpr Phrase move = {"move", "déplacement"};
constexpr Phrase number = {"number", "nombre"};
constexpr Phrase and_more = {"{list} and {count} more", "{list} et {count} de plus"};

// Hints that may go with any fault.
constexpr Phrase solves_other_test = {
    "This file solves test {other_test}: hand it in as leaf.{other_test}.out.",
    "Ce fichier résout le test {other_test} : rendez-le sous le nom leaf.{other_test}.out."};
constexpr Phrase ends_abruptly = {
    "The file ends within this line, so it may be truncated.",
    "Le fichier s'arrête sur cette ligne : il est peut-être tronqué."};
constexpr Phrase has_empty_moves = {
    "{empty_moves} from an empty cell, the first on line {first_empty_line}: such a move "
    "changes nothing and still counts.",
    "{empty_moves} depuis une case vide, à partir de la ligne {first_empty_line} : cela ne "
    "change rien, mais cela compte."};

// The checker's line.
constexpr Phrase grade = {"{verdict}: {message}.", "{verdict} : {message}."};
constexpr Phrase grade_at_line = {"{verdict}, line {line}: {message}.",
                                  "{verdict}, ligne {line} : {message}."};
constexpr Phrase grade_with_best = {"{verdict}: {message}; the best is {best}.",
                                    "{verdict} : {message} ; le meilleur résultat est {best}."};
constexpr Phrase score_line = {"Score: {percent}%", "Score : {percent} %"};
constexpr Phrase grade_beats_judges = {
    "{verdict}: {message}, which beats the judges' {best}. They should refresh their answer "
    "and rejudge.",
    "{verdict} : {message}, mieux que les {best} du jury, qui doit changer sa solution et "
    "réévaluer."};

}  // namespace wording

}  // namespace leaf
