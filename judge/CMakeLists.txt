# What serves any contest comes first. A layer may use only those before it, so none of these can
# use a task: Leaf Blower, in blower/, or one with its own checker, in checker_task/.
leaf_layer(base base PORTABLE)
# Unoptimised and sanitized, decoding would slow every test.
target_compile_options(leaf_base PRIVATE ${sanitized_speed})

leaf_layer(assets assets)

leaf_layer(system system USES base
  PUBLIC Boost::filesystem
  PRIVATE ${CMAKE_DL_LIBS} fmt::fmt PkgConfig::libutf8proc PkgConfig::nettle Threads::Threads)
load_late(leaf_system ARCHIVE archive libarchive)
load_late(leaf_system GLIB glib-2.0 glib-2.0)

leaf_layer(formats formats USES base assets system
  PUBLIC nlohmann_json::nlohmann_json PRIVATE fmt::fmt yaml-cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formats/translations.yaml)
file(STRINGS formats/translations.yaml keys REGEX "^[a-z_0-9]+:" ENCODING UTF-8)
string(REGEX REPLACE "(^|;)([a-z_0-9]+):([^;]|\\\\;)*" "\\2, " keys "${keys}")
configure_file(formats/text_keys.hpp.in formats/text_keys.hpp @ONLY)
target_include_directories(leaf_formats PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}>)

leaf_layer(command_line command_line USES base system formats PRIVATE CLI11::CLI11 fmt::fmt)
target_compile_definitions(leaf_command_line PRIVATE LEAF_VERSION="${PROJECT_VERSION}")

leaf_layer(identity identity USES base system PRIVATE fmt::fmt)
load_late(leaf_identity IDN idn2 libidn2)

leaf_layer(task task USES base system formats identity)

leaf_layer(contest contest USES base system formats identity task PRIVATE fmt::fmt)

leaf_layer(submissions submissions USES base system formats identity task contest PRIVATE fmt::fmt)
load_late(leaf_submissions ARCHIVE archive libarchive)
load_late(leaf_submissions LZMA lzma liblzma)
load_late(leaf_submissions Z z zlib)

leaf_layer(class_lists class_lists USES base system formats identity contest submissions
  PRIVATE fmt::fmt)
load_late(leaf_class_lists EXPAT expat expat)

leaf_layer(standings standings USES system identity contest submissions PRIVATE fmt::fmt)

leaf_layer(mail mail USES base system PRIVATE nlohmann_json::nlohmann_json)
load_late(leaf_mail GMIME gmime-3.0 gmime-3.0)

leaf_layer(intake intake USES base system identity task contest submissions mail PRIVATE fmt::fmt)

leaf_layer(report report USES base assets system formats identity task contest standings
  PRIVATE fmt::fmt)

leaf_layer(letters letters USES base system contest submissions mail PRIVATE fmt::fmt)

leaf_layer(server server
  USES base assets system formats identity task contest submissions standings intake report
  PRIVATE fmt::fmt)
load_late(leaf_server MICROHTTPD microhttpd libmicrohttpd)

leaf_layer(desk desk
  USES base assets system formats identity contest submissions class_lists standings intake report
    server
  PRIVATE fmt::fmt)
load_late(leaf_desk QRENCODE qrencode libqrencode)

include(blower/blower.cmake)

# RE2 is C++, so it cannot be loaded late. Its archive adds nothing to the start of each command, and
# will do where it needs no other library.
pkg_check_modules(re2 REQUIRED QUIET IMPORTED_TARGET re2)
find_library(re2_library libre2.a HINTS ${re2_LIBRARY_DIRS})
if(NOT re2_library OR NOT re2_LIBRARIES STREQUAL re2 OR LEAF_SANITIZERS)
  set(re2_library PkgConfig::re2)
endif()

leaf_layer(checker_task checker_task
  USES base assets system formats task contest
  PRIVATE fmt::fmt ${re2_library})
load_late(leaf_checker_task CMARK cmark-gfm libcmark-gfm)
load_late(leaf_checker_task CMARK_EXTENSIONS cmark-gfm-extensions)

leaf_layer(tasks tasks USES contest blower checker_task)

leaf_layer(judge_commands commands
  USES base system formats command_line identity contest submissions class_lists standings intake
    report letters server desk tasks
  PRIVATE fmt::fmt)

leaf_layer(task_commands tasks/commands
  USES base system formats command_line contest rules arguments platforms handout blower tasks
    judge_commands
  PRIVATE fmt::fmt)

set(asset_folders command_line/templates report/web server/web desk/web checker_task/templates
  ${blower_asset_folders})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_folders})
list(TRANSFORM asset_folders APPEND "/[_a-z]*[a-z]")
file(GLOB assets ${asset_folders} formats/*.css formats/*.yaml)
embed_assets(leaf_assets ${assets} ${built_assets})

add_subdirectory(released)
