#include "judge/server/http_server.hpp"

#include <fmt/format.h>
#include <microhttpd.h>
#include <netdb.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "judge/base/judge_error.hpp"
#include "judge/formats/translations.hpp"
#include "judge/server/addresses.hpp"
#include "judge/server/form_parser.hpp"
#include "judge/system/late_library.hpp"
#include "judge/system/text.hpp"

namespace leaf {
namespace {

LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_add_response_header);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_create_response_from_buffer);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_destroy_response);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_get_connection_info);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_get_connection_values);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_get_daemon_info);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_get_reason_phrase_for);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_lookup_connection_value);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_queue_response);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_start_daemon);
LEAF_IMPORT(LEAF_LIBMICROHTTPD, MHD_stop_daemon);

// Many clients read no answer until they have sent everything, so this much of a refused body is
// taken and thrown away. Beyond it, the connection is closed.
constexpr std::uint64_t most_to_discard = std::uint64_t{128} << 20;
// Connections that are accepted over the limit, to be told so.
constexpr int spare_connections = 200;
constexpr int upload_niceness = 15;
// A body is read half of this at a time. In smaller pieces, a large upload on a busy site spends
// its time waiting for the processor.
constexpr std::size_t connection_memory = std::size_t{256} << 10;

int socket_of(MHD_Connection* connection) {
  return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
}

std::string value_of(MHD_Connection* connection, MHD_ValueKind kind, const char* name) {
  const char* value = MHD_lookup_connection_value(connection, kind, name);
  return value == nullptr ? "" : value;
}

Request request_of(MHD_Connection* connection, const char* method, const char* path) {
  const std::string authorization = value_of(connection, MHD_HEADER_KIND, "Authorization");
  const std::string_view scheme = "bearer ";
  Request request{
      method, path,
      lower_case(authorization).starts_with(scheme) ? authorization.substr(scheme.size()) : "",
      value_of(connection, MHD_COOKIE_KIND, cookie_name),
      parse_number<std::uint64_t>(value_of(connection, MHD_HEADER_KIND, "Content-Length"))};
  MHD_get_connection_values(
      connection, MHD_HEADER_KIND,
      [](void* target, MHD_ValueKind /*kind*/, const char* name, const char* value) {
        static_cast<Request*>(target)->headers[lower_case(name)] = value == nullptr ? "" : value;
        return MHD_YES;
      },
      &request);
  return request;
}

std::string raw_bytes(const Response& response) {
  return fmt::format(
      "HTTP/1.1 {} {}\r\nConnection: close\r\nContent-Type: {}\r\nContent-Length: {}\r\n\r\n{}",
      response.status, MHD_get_reason_phrase_for(response.status), response.type,
      response.body.size(), response.body);
}

// An upload holds three descriptors, and the usual soft limit is 1,024.
void allow_many_descriptors() {
  if (rlimit limit{}; getrlimit(RLIMIT_NOFILE, &limit) == 0) {
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
  }
}

}  // namespace

// One request, through the library's calls: for its headers, for each part of its body, and at its
// end.
class Exchange {
 public:
  Exchange(HttpServer& server, MHD_Connection* connection)
      : server_(server), connection_(connection), socket_(socket_of(connection)) {}

  static MHD_Result on_request(void* server, MHD_Connection* connection, const char* path,
                               const char* method, const char* /*version*/, const char* bytes,
                               std::size_t* size, void** state) {
    if (*state == nullptr) {
      auto* exchange = new Exchange(*static_cast<HttpServer*>(server), connection);
      *state = exchange;
      return exchange->begin(request_of(connection, method, path));
    }
    auto& exchange = *static_cast<Exchange*>(*state);
    return *size > 0 ? exchange.take({bytes, std::exchange(*size, 0)}) : exchange.end();
  }

  static void on_completed(void* /*server*/, MHD_Connection* /*connection*/, void** state,
                           MHD_RequestTerminationCode /*code*/) {
    const std::unique_ptr<Exchange> exchange(
        static_cast<Exchange*>(std::exchange(*state, nullptr)));
    if (exchange) {
      // A kept connection that is never used again is closed without a word.
      exchange->server_.timeouts_.await_delivery(exchange->socket_, 0);
    }
  }

  static void on_connection(void* server, MHD_Connection* connection, void** /*state*/,
                            MHD_ConnectionNotificationCode code) {
    ConnectionTimeouts& timeouts = static_cast<HttpServer*>(server)->timeouts_;
    code == MHD_CONNECTION_NOTIFY_STARTED ? timeouts.await_request(socket_of(connection))
                                          : timeouts.forget(socket_of(connection));
  }

 private:
  MHD_Result begin(const Request& request) {
    server_.timeouts_.pause(socket_);
    guarded([&] {
      const int limit = server_.options_.max_connections;
      if (server_.timeouts_.connections() > static_cast<std::size_t>(limit)) {
        throw Refusal(MHD_HTTP_SERVICE_UNAVAILABLE, Text::too_many_connections,
                      {{"limit", std::to_string(limit)}});
      }
      reply_ = server_.service_.handle(request);
      if (auto* receiver = std::get_if<std::unique_ptr<BodyReceiver>>(&reply_);
          receiver != nullptr && (*receiver)->takes_a_form()) {
        *receiver = form_parser(connection_, std::move(*receiver));
      }
    });
    server_.timeouts_.await_request(socket_);
    if (std::holds_alternative<std::unique_ptr<BodyReceiver>>(reply_)) {
      // Pages go before uploads. Each connection has a thread, and on Linux each thread a priority.
      setpriority(PRIO_PROCESS, gettid(), upload_niceness);
    }
    const bool client_waits = !value_of(connection_, MHD_HEADER_KIND, "Expect").empty();
    const bool is_decided = std::holds_alternative<Response>(reply_);
    return is_decided && (client_waits || request.length > most_to_discard) ? end() : MHD_YES;
  }

  MHD_Result take(std::string_view bytes) {
    server_.timeouts_.credit(socket_, bytes.size());
    if (auto* receiver = std::get_if<std::unique_ptr<BodyReceiver>>(&reply_)) {
      guarded([&] { (*receiver)->receive(bytes); });
    } else if ((discarded_ += bytes.size()) > most_to_discard) {
      const std::string last_response = raw_bytes(std::get<Response>(reply_));
      ::send(socket_, last_response.data(), last_response.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
      return MHD_NO;
    }
    return MHD_YES;
  }

  MHD_Result end() {
    server_.timeouts_.pause(socket_);
    if (auto* receiver = std::get_if<std::unique_ptr<BodyReceiver>>(&reply_)) {
      guarded([&] { reply_ = (*receiver)->finish(); });
    }
    auto& response = std::get<Response>(reply_);
    response.headers.insert({
        {"Content-Type", response.type},
        {"Cache-Control", "no-store"},
        {"Content-Security-Policy",
         "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; "
         "frame-ancestors 'none'"},
        {"Cross-Origin-Resource-Policy", "same-origin"},
        {"Referrer-Policy", "no-referrer"},
        {"X-Content-Type-Options", "nosniff"},
    });
    const std::unique_ptr<MHD_Response, void (*)(MHD_Response*)> queued(
        MHD_create_response_from_buffer(response.body.size(), response.body.data(),
                                        MHD_RESPMEM_MUST_COPY),
        MHD_destroy_response);
    for (const auto& [name, value] : response.headers) {
      MHD_add_response_header(queued.get(), name.c_str(), value.c_str());
    }
    server_.timeouts_.await_delivery(socket_, response.body.size());
    return MHD_queue_response(connection_, response.status, queued.get());
  }

  template <typename Step>
  void guarded(Step step) {
    try {
      step();
    } catch (const std::exception& error) {
      reply_ = server_.service_.explain_failure(error);
    }
  }

  HttpServer& server_;
  MHD_Connection* connection_;
  int socket_;
  Reply reply_;
  std::uint64_t discarded_ = 0;
};

HttpServer::HttpServer(Service& service, HttpOptions options)
    : service_(service),
      options_(std::move(options)),
      timeouts_(std::chrono::seconds(options_.timeout_seconds),
                [this] {
                  const Blanks blanks = {{"seconds", std::to_string(options_.timeout_seconds)},
                                         {"rate", std::to_string(slowest_rate)}};
                  return raw_bytes(service_.explain_failure(
                      Refusal(MHD_HTTP_REQUEST_TIMEOUT, Text::too_slow, blanks)));
                }),
      daemon_(nullptr, MHD_stop_daemon) {
  addrinfo wanted{};
  wanted.ai_socktype = SOCK_STREAM;
  wanted.ai_flags = AI_NUMERICHOST;
  addrinfo* found = nullptr;
  const std::string host = options_.host == "localhost" ? "127.0.0.1" : options_.host;
  if (getaddrinfo(host.c_str(), std::to_string(options_.port).c_str(), &wanted, &found) != 0) {
    throw JudgeError("--host: expected an IP address of this machine, found " + options_.host);
  }
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> address(found, freeaddrinfo);
  allow_many_descriptors();
  const unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD |
                         MHD_USE_ITC |
                         (address->ai_family == AF_INET6 ? MHD_USE_IPv6 : MHD_NO_FLAG);
  daemon_.reset(MHD_start_daemon(
      flags, static_cast<std::uint16_t>(options_.port), nullptr, nullptr, Exchange::on_request,
      this, MHD_OPTION_SOCK_ADDR, address->ai_addr, MHD_OPTION_NOTIFY_COMPLETED,
      Exchange::on_completed, this, MHD_OPTION_NOTIFY_CONNECTION, Exchange::on_connection, this,
      MHD_OPTION_CONNECTION_LIMIT,
      static_cast<unsigned>(options_.max_connections + spare_connections),
      MHD_OPTION_CONNECTION_MEMORY_LIMIT, connection_memory, MHD_OPTION_END));
  if (!daemon_) {
    throw JudgeError(fmt::format("cannot listen on {} port {}: {}", options_.host, options_.port,
                                 std::generic_category().message(errno)));
  }
  options_.port = MHD_get_daemon_info(daemon_.get(), MHD_DAEMON_INFO_BIND_PORT)->port;
}

std::string HttpServer::url() const { return url_of(options_.host, options_.port); }

}  // namespace leaf
