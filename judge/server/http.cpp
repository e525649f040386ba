#include "judge/server/http.hpp"

#include "judge/formats/json.hpp"
#include "judge/system/files.hpp"

namespace leaf {

Response file_response(const std::string& name, std::optional<std::string> bytes) {
  static const std::map<std::string, std::string> types = {
      {".html", "text/html; charset=utf-8"},
      {".css", "text/css; charset=utf-8"},
      {".js", "text/javascript; charset=utf-8"},
      {".svg", "image/svg+xml"},
      {".pdf", "application/pdf"},
      {".zip", "application/zip"},
      {".csv", "text/csv; charset=utf-8"},
      {"", "application/json"}};
  if (!bytes) {
    throw Refusal(404, Text::no_such_page);
  }
  const std::string extension = Path(name).extension().string();
  // An input may have any name, and must never be taken for a page or a script.
  if (name.starts_with("inputs/")) {
    const bool is_text = extension == ".in" || extension == ".txt";
    return {200, is_text ? "text/plain; charset=utf-8" : "application/octet-stream",
            std::move(*bytes)};
  }
  Response response{200, types.at(extension), std::move(*bytes)};
  if (name == "judge.html") {
    response.headers["Content-Security-Policy"] =
        "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src "
        "'unsafe-inline'; "
        "worker-src blob:; connect-src 'self'; img-src data:; frame-ancestors 'none'";
  } else if (name.ends_with(".svg")) {
    response.headers["Content-Security-Policy"] = "default-src 'none'; style-src 'unsafe-inline'";
  }
  return response;
}

Response refusal_response(const Refusal& refusal, Language language) {
  Response response{refusal.status, "application/json",
                    json_text({{"error", key_of(refusal.error)},
                               {"message", translated(refusal.reason, language, refusal.blanks)}})};
  if (refusal.status == 401) {
    response.headers["WWW-Authenticate"] = "Bearer";
  } else if (refusal.status == 429 || refusal.status == 503) {
    response.headers = {{"Retry-After", refusal.status == 429 ? "60" : "5"},
                        {"Connection", "close"}};
  }
  return response;
}

}  // namespace leaf
