// Between the released Judgement, which also tells the faults of archives, and the product's.
#pragma once

#include <optional>

#include "judge/base/archive_fault.hpp"
#include "judge/blower/rules/judgement.hpp"
#include "judge/released/include/judge/rules/judgement.hpp"

namespace leaf::released {

Finding outer(const ArchiveFault& fault);
Judgement outer(const leaf::Judgement& judgement);

/// Nothing if the fault is not an archive's.
std::optional<ArchiveFault> archive_fault_in(const Finding& finding);
/// For a judgement with no archive_fault_in() it.
leaf::Judgement inner(const Judgement& judgement);

}  // namespace leaf::released
