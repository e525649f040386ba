#include <exception>

#include "protocols.hpp"

int main(int argc, char** argv) {
  leaf::CheckerOptions options;
  try {
    leaf::parse_checker_options(argc, argv, options);
    return leaf::run_protocol(options);
  } catch (const std::exception& error) {
    return leaf::report_failure(options, error.what());
  }
}
