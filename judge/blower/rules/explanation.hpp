// A judgement in words that tell an entrant how to mend the file.
#pragma once

#include "judge/base/verdict_name.hpp"
#include "judgement.hpp"

namespace leaf {

Explanation explain(const Judgement& judgement, Language language = Language::en);

}  // namespace leaf
