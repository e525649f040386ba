# What serves any contest comes first. A layer may use only those before it, so none of these can
# use a task: Leaf Blower, in blower/, or one with its own checker, in checker_task/.
leaf_layer(base base PORTABLE)
# Unoptimised and sanitized, decoding would slow every test.
target_compile_options(leaf_base PRIVATE ${sanitized_speed})

leaf_layer(assets assets)

leaf_layer(system system IN core USES base
  PUBLIC Boost::filesystem
  PRIVATE ${CMAKE_DL_LIBS} fmt::fmt PkgConfig::libutf8proc PkgConfig::nettle Threads::Threads)
load_late(leaf_core ARCHIVE archive libarchive)
load_late(leaf_core GLIB glib-2.0 glib-2.0)

leaf_layer(formats formats IN core USES base assets system
  PUBLIC nlohmann_json::nlohmann_json PRIVATE fmt::fmt yaml-cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formats/translations.yaml)
file(STRINGS formats/translations.yaml keys REGEX "^[a-z_0-9]+:" ENCODING UTF-8)
string(REGEX REPLACE "(^|;)([a-z_0-9]+):([^;]|\\\\;)*" "\\2, " keys "${keys}")
configure_file(formats/text_keys.hpp.in formats/text_keys.hpp @ONLY)
target_include_directories(leaf_core PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}>)

leaf_layer(command_line command_line IN commands
  USES base system formats PRIVATE CLI11::CLI11 fmt::fmt)
target_compile_definitions(leaf_commands PRIVATE LEAF_VERSION="${PROJECT_VERSION}")

leaf_layer(identity identity IN core USES base system PRIVATE fmt::fmt)
load_late(leaf_core IDN idn2 libidn2)

leaf_layer(task task IN core USES base system formats identity)

leaf_layer(contest contest IN core USES base system formats identity task PRIVATE fmt::fmt)

leaf_layer(submissions submissions IN core
  USES base system formats identity task contest PRIVATE fmt::fmt)
load_late(leaf_core ARCHIVE archive libarchive)
load_late(leaf_core LZMA lzma liblzma)
load_late(leaf_core Z z zlib)

leaf_layer(class_lists class_lists IN coaching USES base system formats identity contest submissions
  PRIVATE fmt::fmt)
load_late(leaf_coaching EXPAT expat expat)

leaf_layer(standings standings IN core USES system identity contest submissions PRIVATE fmt::fmt)

leaf_layer(mail mail IN coaching USES base system PRIVATE nlohmann_json::nlohmann_json)
load_late(leaf_coaching GMIME gmime-3.0 gmime-3.0)

leaf_layer(intake intake IN coaching
  USES base system identity task contest submissions mail PRIVATE fmt::fmt)

leaf_layer(report report IN core USES base assets system formats identity task contest standings
  PRIVATE fmt::fmt)

leaf_layer(letters letters IN coaching USES base system contest submissions mail PRIVATE fmt::fmt)

leaf_layer(server server IN coaching
  USES base assets system formats identity task contest submissions standings intake report
  PRIVATE fmt::fmt)
load_late(leaf_coaching MICROHTTPD microhttpd libmicrohttpd)

leaf_layer(desk desk IN coaching
  USES base assets system formats identity contest submissions class_lists standings intake report
    server
  PRIVATE fmt::fmt)
load_late(leaf_coaching QRENCODE qrencode libqrencode)

include(blower/blower.cmake)

# RE2 is C++, so it cannot be loaded late. Its archive adds nothing to the start of each command, and
# will do where it needs no other library.
pkg_check_modules(re2 REQUIRED QUIET IMPORTED_TARGET re2)
find_library(re2_library libre2.a HINTS ${re2_LIBRARY_DIRS})
if(NOT re2_library OR NOT re2_LIBRARIES STREQUAL re2 OR LEAF_SANITIZERS)
  set(re2_library PkgConfig::re2)
endif()

leaf_layer(checker_task checker_task IN coaching
  USES base assets system formats task contest
  PRIVATE fmt::fmt ${re2_library})
load_late(leaf_coaching CMARK cmark-gfm libcmark-gfm)
load_late(leaf_coaching CMARK_EXTENSIONS cmark-gfm-extensions)

leaf_layer(tasks tasks IN commands USES contest blower checker_task)

leaf_layer(judge_commands commands IN commands
  USES base system formats command_line identity contest submissions class_lists standings intake
    report letters server desk tasks
  PRIVATE fmt::fmt)

leaf_layer(task_commands tasks/commands IN commands
  USES base system formats command_line contest rules arguments platforms handout blower tasks
    judge_commands
  PRIVATE fmt::fmt)

# These spend their time in other libraries, and in waiting. -O2 would only slow the build.
foreach(library IN ITEMS leaf_coaching leaf_commands)
  target_compile_options(${library} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

set(asset_folders command_line/templates report/web server/web desk/web checker_task/templates
  ${blower_asset_folders})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_folders})
list(TRANSFORM asset_folders APPEND "/[_a-z]*[a-z]")
file(GLOB assets ${asset_folders} formats/*.css formats/*.yaml)
embed_assets(leaf_assets ${assets} ${built_assets} ${PROJECT_SOURCE_DIR}/LICENSE)

# The program holds all of those, and code from these libraries' headers or archives.
foreach(header IN ITEMS CLI/CLI.hpp fmt/format.h kainjow/mustache.hpp nlohmann/json.hpp oneapi/tbb.h
    re2/re2.h yaml-cpp/yaml.h)
  find_file(header_file ${header} NO_CACHE)
  if(header_file)
    list(APPEND in_program ${header_file})
  endif()
  unset(header_file)
endforeach()
add_notices(licences ${in_program} ${font_Regular} ${in_checker} ${in_page})
add_custom_target(leaf_licences DEPENDS ${PROJECT_BINARY_DIR}/licences.txt)

add_subdirectory(released)
