// The one implementation of the rules: a yard and a move file in, a judgement out.
#pragma once

#include "byte_source.hpp"
#include "judgement.hpp"
#include "released.hpp"
#include "yard.hpp"

namespace leaf {
LEAF_RELEASED {
  /// Streams the file, in memory that does not depend on it. No content makes this throw; only
  /// `moves` itself may, when it cannot be read.
  Judgement judge(const Yard& yard, ByteSource& moves);

  /// The judgement of a file that is refused as a whole.
  Judgement judge_unread(const Yard& yard, const Finding& finding);

  /// The judgement of a test for which nothing was handed in.
  Judgement judge_missing(const Yard& yard);

}  // namespace released
}  // namespace leaf
