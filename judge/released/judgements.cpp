#include "judge/released/judgements.hpp"

#include <array>
#include <utility>

#include "judge/blower/rules/explanation.hpp"
#include "judge/blower/rules/judge.hpp"
#include "judge/released/include/judge/rules/explanation.hpp"
#include "judge/released/include/judge/rules/judge.hpp"

namespace leaf::released {
namespace {

// In the order of ArchiveFault::Kind.
constexpr std::array archive_faults = {Fault::damaged_archive,     Fault::encrypted_archive,
                                       Fault::unsupported_archive, Fault::oversized_archive,
                                       Fault::crowded_archive,     Fault::nested_archive,
                                       Fault::archive_memory};

// The other faults are in the same order in both, with those of archives before too_large.
constexpr int archive_fault_count = archive_faults.size();
static_assert(static_cast<int>(Fault::archive) == static_cast<int>(leaf::Fault::archive));
static_assert(static_cast<int>(Fault::missing) ==
              static_cast<int>(leaf::Fault::missing) + archive_fault_count);

leaf::Fault inner(Fault fault) {
  return static_cast<leaf::Fault>(static_cast<int>(fault) -
                                  (fault > Fault::archive ? archive_fault_count : 0));
}

Fault outer(leaf::Fault fault) {
  return static_cast<Fault>(static_cast<int>(fault) +
                            (fault > leaf::Fault::archive ? archive_fault_count : 0));
}

template <typename To, typename From, typename ToFault>
To copy_judgement(const From& from, ToFault fault) {
  const auto& found = from.finding;
  return {{fault, found.line, found.text, found.count, found.move, found.stray_character,
           found.ends_abruptly},
          from.moves,
          from.empty_moves,
          from.first_empty_line,
          from.piles_left,
          from.first_piles,
          from.solves_other_test,
          from.limits};
}

}  // namespace

Finding outer(const ArchiveFault& fault) {
  return {
      archive_faults.at(static_cast<std::size_t>(fault.kind)), 0, fault.method, fault.limit, {}};
}

Judgement outer(const leaf::Judgement& judgement) {
  return copy_judgement<Judgement>(judgement, outer(judgement.finding.fault));
}

std::optional<ArchiveFault> archive_fault_in(const Finding& finding) {
  for (std::size_t kind = 0; kind < archive_faults.size(); ++kind) {
    if (archive_faults.at(kind) == finding.fault) {
      ArchiveFault fault(static_cast<ArchiveFault::Kind>(kind), finding.count);
      fault.method = finding.text;
      return fault;
    }
  }
  return std::nullopt;
}

leaf::Judgement inner(const Judgement& judgement) {
  return copy_judgement<leaf::Judgement>(judgement, inner(judgement.finding.fault));
}

Verdict verdict_of(Fault fault) {
  if (const auto of_archive = archive_fault_in({fault, 0, "", 0, {}})) {
    return of_archive->exceeds_a_limit() ? Verdict::too_large : Verdict::malformed;
  }
  return leaf::verdict_of(inner(fault));
}

Judgement judge(const Yard& yard, ByteSource& moves) { return outer(leaf::judge(yard, moves)); }

Judgement judge_unread(const Yard& yard, const Finding& finding) {
  Judgement judgement = released::judge_missing(yard);
  judgement.finding = finding;
  return judgement;
}

Judgement judge_missing(const Yard& yard) { return outer(leaf::judge_missing(yard)); }

Explanation explain(const Judgement& judgement, Language language) {
  const std::optional<ArchiveFault> fault = archive_fault_in(judgement.finding);
  return fault ? leaf::explain(*fault, language) : leaf::explain(inner(judgement), language);
}

}  // namespace leaf::released
