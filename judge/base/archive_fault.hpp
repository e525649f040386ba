#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <utility>

#include "judge/blower/rules/judgement.hpp"

namespace leaf {

/// The most that the decoder of one archive may take. The highest presets of xz and 7-Zip fit.
constexpr std::uint64_t most_archive_memory = std::uint64_t{256} << 20;

/// Something wrong with an entrant's archive. unpack() catches it, and it becomes a verdict; a
/// fault of the judges' disk or memory is a JudgeError instead.
struct ArchiveFault : std::exception {
  explicit ArchiveFault(Fault cause, std::uint64_t limit = 0) {
    finding.fault = cause;
    finding.count = limit;
  }

  /// A sound archive, made with a method that cannot be read here.
  static ArchiveFault unsupported(std::string method) {
    ArchiveFault fault(Fault::unsupported_archive);
    fault.finding.text = std::move(method);
    return fault;
  }

  Finding finding;
};

}  // namespace leaf
