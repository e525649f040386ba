// A mailbox is split the same however its bytes arrive, and a limit drops only what is above it.
#include <vector>

#include "judge/mail/mailbox.hpp"
#include "tests/fuzz/fuzzing.hpp"
#include "tests/support/trickle.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace leaf;
  using namespace leaf::testing;
  constexpr std::size_t limit = 200;
  static_cast<void>(is_mail("", bytes_of(data, size)));
  static_cast<void>(line_of_other_message(bytes_of(data, size)));
  std::vector<std::string> messages;
  MemorySource whole(bytes_of(data, size));
  split_mailbox(whole, [&](const StoredMessage& each) { messages.push_back(each.bytes); });
  std::erase_if(messages, [](const std::string& each) { return each.size() > limit; });

  auto next = messages.begin();
  Trickle trickle(bytes_of(data, size));
  split_mailbox(
      trickle,
      [&](const StoredMessage& each) {
        insist(each.is_too_large || (next != messages.end() && *next++ == each.bytes));
      },
      limit);
  return 0;
}
