// Serves a Service with libmicrohttpd, on a thread for each connection.
#pragma once

#include <memory>
#include <string>

#include "judge/server/connection_timeouts.hpp"
#include "judge/server/http.hpp"

struct MHD_Daemon;

namespace leaf {

struct HttpOptions {
  std::string host = "127.0.0.1";
  /// 0 takes any free one.
  int port = 8080;
  int max_connections = 1000;
  int timeout_seconds = 30;
};

class HttpServer {
 public:
  /// Starts listening, or throws JudgeError. Destroying it ends all connections.
  HttpServer(Service& service, HttpOptions options);

  [[nodiscard]] std::string url() const;
  [[nodiscard]] int port() const { return options_.port; }

 private:
  friend class Exchange;

  Service& service_;
  HttpOptions options_;
  ConnectionTimeouts timeouts_;
  std::unique_ptr<MHD_Daemon, void (*)(MHD_Daemon*)> daemon_;
};

}  // namespace leaf
