#include "judge/task/result.hpp"

namespace leaf {

Explanation ArchiveFindings::explain(Language language) const {
  return leaf::explain(fault, language);
}

std::shared_ptr<const Findings> ArchiveFindings::censored(const Censor& censor) const {
  const auto copy = std::make_shared<ArchiveFindings>(fault);
  copy->fault.method = censor(fault.method);
  return copy;
}

Result result_of(const ArchiveFault& fault) {
  return {fault.exceeds_a_limit() ? &verdicts::too_large : &verdicts::malformed, std::nullopt, 0,
          std::make_shared<const ArchiveFindings>(fault)};
}

}  // namespace leaf
