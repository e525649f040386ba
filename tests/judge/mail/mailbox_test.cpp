#include "judge/mail/mailbox.hpp"

#include <gmock/gmock.h>

namespace leaf::testing {
namespace {

TEST(Mailbox, AnOversizedMessageLosesNoOtherWhereverItEnds) {
  const std::string small = "From x Sun Mar  1 10:15:00 2026\nSubject: a\n\nFrom here: on\n\n";
  for (std::size_t size = 120'000; size < 140'000; size += 997) {
    std::string mailbox = small + small;
    mailbox.append(size, 'x').append("\n") += small;
    MemorySource source(mailbox);
    std::vector<std::string> messages;
    split_mailbox(
        source,
        [&](const StoredMessage& each) {
          messages.push_back(each.is_too_large ? "large" : each.bytes);
        },
        1000);
    EXPECT_THAT(messages, ::testing::ElementsAre(small, "large", small)) << size;
  }
}

}  // namespace
}  // namespace leaf::testing
