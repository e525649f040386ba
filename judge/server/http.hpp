// Requests and responses, free of the HTTP library.
#pragma once

#include <cstdint>
#include <exception>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "judge/formats/translations.hpp"

namespace leaf {

struct Request {
  std::string method;
  /// Decoded, and without its query.
  std::string path;
  /// The token of an "Authorization: Bearer" header, and that of the site's cookie.
  std::string bearer;
  std::string cookie;
  std::optional<std::uint64_t> length;
  /// By name, in lower case.
  std::map<std::string, std::string> headers = {};
};

struct Response {
  unsigned status = 200;
  std::string type;
  std::string body;
  std::map<std::string, std::string> headers = {};
};

/// A request that is turned down. The key of `reason` is the API's error code.
struct Refusal : std::exception {
  Refusal(unsigned code, Text text, Blanks values = {})
      : status(code), reason(text), error(text), blanks(std::move(values)) {}

  unsigned status;
  Text reason;
  /// Its key is the API's code.
  Text error;
  Blanks blanks;
};

/// Takes a request's body as it arrives. It is destroyed unfinished if the client goes away.
class BodyReceiver {
 public:
  virtual ~BodyReceiver() = default;
  /// If so, the body must be a form, and receive() gets what is in each part.
  [[nodiscard]] virtual bool takes_a_form() const { return false; }
  /// `file_name` is nothing for a plain field.
  virtual void start_part(const std::string& /*field*/,
                          const std::optional<std::string>& /*file_name*/) {}
  virtual void receive(std::string_view bytes) = 0;
  virtual Response finish() = 0;
};

using Reply = std::variant<Response, std::unique_ptr<BodyReceiver>>;

/// Called from many threads at once.
class Service {
 public:
  virtual ~Service() = default;
  virtual Reply handle(const Request& request) = 0;
  /// The response to whatever was thrown while handling a request.
  virtual Response explain_failure(const std::exception& error) = 0;
};

/// With the type that its name implies. Throws a Refusal if there are no bytes.
Response file_response(const std::string& name, std::optional<std::string> bytes);

/// {"error": …, "message": …}
Response refusal_response(const Refusal& refusal, Language language);

constexpr const char* cookie_name = "leaf";

}  // namespace leaf
