#include "judge/server/addresses.hpp"

#include <arpa/inet.h>
#include <gmock/gmock.h>
#include <ifaddrs.h>
#include <net/if.h>

#include <array>

namespace leaf::testing {
namespace {

TEST(Addresses, OnlyThoseThatAnotherMachineCanReachAreNamed) {
  const std::array<std::pair<const char*, unsigned>, 3> kinds = {
      {{"127.0.0.1", IFF_RUNNING | IFF_LOOPBACK},
       {"192.0.2.7", IFF_RUNNING},
       {"192.0.2.8", IFF_UP}}};
  std::array<sockaddr_in, 3> addresses{};
  // The last has no address.
  std::array<ifaddrs, 4> interfaces{};
  for (std::size_t index = 0; index < kinds.size(); ++index) {
    addresses.at(index).sin_family = AF_INET;
    inet_pton(AF_INET, kinds.at(index).first, &addresses.at(index).sin_addr);
    interfaces.at(index).ifa_addr = reinterpret_cast<sockaddr*>(&addresses.at(index));
    interfaces.at(index).ifa_flags = kinds.at(index).second;
    interfaces.at(index).ifa_next = &interfaces.at(index + 1);
  }
  EXPECT_THAT(network_urls("0.0.0.0", 80, interfaces.data()),
              ::testing::ElementsAre("http://192.0.2.7:80/"));
  EXPECT_THAT(network_urls("127.0.0.1", 80, interfaces.data()), ::testing::IsEmpty());
  EXPECT_THAT(network_urls("::", 80, interfaces.data()), ::testing::IsEmpty());
}

}  // namespace
}  // namespace leaf::testing
