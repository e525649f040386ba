// What an e-mail's headers say of when it came, and of whether anybody meant to send it.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace leaf {

/// From the top, unfolded and decoded.
class MailHeaders {
 public:
  void add(std::string_view name, std::string_view value);

  /// The first of this lower-case name; empty if there is none.
  [[nodiscard]] std::string value(std::string_view name) const;

  /// The date that the receiving server wrote; empty if there is none.
  [[nodiscard]] std::string date_received() const;

  /// As in Mail.
  [[nodiscard]] std::string reason_to_skip(std::string_view sender) const;

  /// Whether a list or a service has put its own address in the sender's place.
  [[nodiscard]] bool is_relay(std::string_view address, std::string_view name) const;

 private:
  std::vector<std::pair<std::string, std::string>> headers_;
};

}  // namespace leaf
