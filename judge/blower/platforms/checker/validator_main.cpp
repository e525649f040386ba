// Accepts a canonical input on standard input: with 42 for Kattis, and with 0 for anything else.
#include <cstdio>
#include <exception>
#include <string>

#include "checker_options.hpp"
#include "input_parser.hpp"

int main(int argc, char** argv) {
  leaf::CheckerOptions options;
  try {
    leaf::parse_checker_options(argc, argv, options);
    std::string bytes(leaf::max_input_size + 1, '\0');
    bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
    leaf::parse_canonical_input(bytes, "input", options.limits);
    return options.protocol == "kattis" ? 42 : 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return options.protocol == "kattis" ? 43 : 1;
  }
}
