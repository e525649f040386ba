# Writes OUTPUT, a source file that defines assets() over the files in NAMES, which are relative to
# ROOT and separated by commas. Run with cmake -P.
string(REPLACE "," ";" names "${NAMES}")
foreach(name IN LISTS names)
  file(READ "${ROOT}/${name}" digits HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${digits}")
  string(APPEND rows "      {\"${name}\", \"${escaped}\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "// Made by judge/embed.cmake.
#include \"judge/system/assets.hpp\"

namespace leaf {

const std::map<std::string_view, std::string_view>& assets() {
  using namespace std::string_view_literals;
  static const std::map<std::string_view, std::string_view> all = {
${rows}  };
  return all;
}

}  // namespace leaf
")
