// What each fault is called, and how it is mended. explanation.cpp fills in the blanks.
#pragma once

#include "judgement.hpp"
#include "language.hpp"

namespace leaf {

struct Wording {
  Phrase message;
  Phrase hint;
};

Wording wording_of(Fault fault);

}  // namespace leaf
