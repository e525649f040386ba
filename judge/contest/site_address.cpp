#include "judge/contest/site_address.hpp"

#include "judge/formats/json.hpp"
#include "judge/formats/yaml_value.hpp"
#include "judge/system/atomic_write.hpp"
#include "judge/system/text.hpp"

namespace leaf {

bool is_local_url(const std::string& url) {
  const std::string rest = lower_case(contains(url, "://") ? url.substr(url.find("://") + 3) : url);
  const std::string host =
      rest.substr(0, rest.starts_with('[') ? rest.find(']') + 1 : rest.find_first_of(":/"));
  return is_one_of(host, "localhost 0.0.0.0 [::1] [::]") ||
         (host.starts_with("127.") && host.find_first_not_of("0123456789.") == std::string::npos);
}

std::optional<std::string> read_site_url(const ContestFolder& folder) {
  if (entry_type(folder.site()) == EntryType::absent) {
    return std::nullopt;
  }
  const YamlValue site = YamlValue::parse(read_file(folder.site()), folder.site().string());
  site.allow_keys({"url"});
  return site.require("url").text();
}

void write_site_url(const ContestFolder& folder, const std::string& url) {
  write_if_changed(folder.site(), "# Written by \"leaf invite --url\", for later links.\nurl: " +
                                      Json(printable(url)).dump() + '\n');
}

}  // namespace leaf
