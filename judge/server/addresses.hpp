// Where a site can be reached.
#pragma once

#include <string>
#include <vector>

struct ifaddrs;

namespace leaf {

std::string url_of(const std::string& host, int port);

/// If `host` stands for every address: those that other machines may reach, as URLs.
std::vector<std::string> network_urls(const std::string& host, int port);
/// The same for any list of interfaces.
std::vector<std::string> network_urls(const std::string& host, int port, const ifaddrs* interfaces);

}  // namespace leaf
