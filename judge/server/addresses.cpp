#include "judge/server/addresses.hpp"

#include <fmt/format.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>

#include <array>
#include <memory>

#include "judge/system/text.hpp"

namespace leaf {

std::string url_of(const std::string& host, int port) {
  return fmt::format("http://{}:{}/", host.find(':') == std::string::npos ? host : '[' + host + ']',
                     port);
}

std::vector<std::string> network_urls(const std::string& host, int port,
                                      const ifaddrs* interfaces) {
  const int family = host == "::" ? AF_INET6 : AF_INET;
  std::vector<std::string> urls;
  for (const ifaddrs* each = is_one_of(host, "0.0.0.0 ::") ? interfaces : nullptr; each != nullptr;
       each = each->ifa_next) {
    if (each->ifa_addr == nullptr || each->ifa_addr->sa_family != family ||
        (each->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING) {
      continue;
    }
    std::array<char, NI_MAXHOST> address{};
    // An address with a "%" holds only with the name of an interface.
    if (getnameinfo(each->ifa_addr, family == AF_INET6 ? sizeof(sockaddr_in6) : sizeof(sockaddr_in),
                    address.data(), address.size(), nullptr, 0, NI_NUMERICHOST) == 0 &&
        !contains(address.data(), "%")) {
      urls.push_back(url_of(address.data(), port));
    }
  }
  return urls;
}

std::vector<std::string> network_urls(const std::string& host, int port) {
  ifaddrs* first = nullptr;
  const std::unique_ptr<ifaddrs, void (*)(ifaddrs*)> all(getifaddrs(&first) == 0 ? first : nullptr,
                                                         freeifaddrs);
  return network_urls(host, port, all.get());
}

}  // namespace leaf
