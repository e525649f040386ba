#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <utility>

#include "verdict_name.hpp"

namespace leaf {

/// The most that the decoder of one archive may take. The highest presets of xz and 7-Zip fit.
constexpr std::uint64_t most_archive_memory = std::uint64_t{256} << 20;

/// Something wrong with an entrant's archive. unpack() catches it, and it becomes a verdict; a
/// fault of the judges' disk or memory is a JudgeError instead.
struct ArchiveFault : std::exception {
  /// Those from `oversized` on exceed a limit.
  enum class Kind { damaged, encrypted, unsupported, oversized, crowded, nested, memory };

  ArchiveFault() = default;
  explicit ArchiveFault(Kind cause, std::uint64_t exceeded = 0) : kind(cause), limit(exceeded) {}

  /// A sound archive, made with a method that cannot be read here.
  static ArchiveFault unsupported(std::string method) {
    ArchiveFault fault(Kind::unsupported);
    fault.method = std::move(method);
    return fault;
  }

  [[nodiscard]] bool exceeds_a_limit() const { return kind >= Kind::oversized; }

  Kind kind = Kind::damaged;
  std::uint64_t limit = 0;
  std::string method;
};

Explanation explain(const ArchiveFault& fault, Language language = Language::en);

}  // namespace leaf
