// A judgement in words that tell an entrant how to mend the file.
#pragma once

#include <string>
#include <vector>

#include "judge/base/verdict_name.hpp"
#include "judgement.hpp"
#include "language.hpp"
#include "released.hpp"
#include "size_text.hpp"

namespace leaf {
LEAF_RELEASED {
  Explanation explain(const Judgement& judgement, Language language = Language::en);

}  // namespace released
}  // namespace leaf
