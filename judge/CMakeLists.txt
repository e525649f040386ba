# Exported packages compile these very files on other judges.
leaf_layer(rules rules PORTABLE)
# Unoptimised and sanitized, the replay would slow every test.
target_compile_options(leaf_rules PRIVATE ${sanitized_speed})

# Packages hold this very program, so it is static and never sanitized.
file(GLOB portable rules/[a-z]*.cpp platforms/checker/[a-z]*.cpp)
list(FILTER portable EXCLUDE REGEX "validator_main")
add_executable(leaf-checker ${portable})
# Only packages link the validator; compiling it here keeps it checked.
add_library(leaf_validator OBJECT platforms/checker/validator_main.cpp)
foreach(program IN ITEMS leaf-checker leaf_validator)
  set_target_properties(${program} PROPERTIES CXX_STANDARD 17 UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${program} PRIVATE rules)
  target_compile_options(${program} PRIVATE -fno-sanitize=all)
endforeach()
target_link_options(leaf-checker PRIVATE -fno-sanitize=all -static -s -Wl,--gc-sections)
# As a layer, it is only headers.
add_library(leaf_checker INTERFACE)
set_target_properties(leaf_checker PROPERTIES LAYER_FOLDER judge/blower/platforms/checker)
file(GLOB checker_files platforms/checker/[a-z]*.[ch]pp)
check_layer(leaf-checker judge/blower/platforms/checker "${checker_files}" "" ON)

file(GLOB rules_files rules/[a-z]*.[ch]pp)
file(GLOB rules_sources rules/[a-z]*.cpp)
file(GLOB validator_sources platforms/checker/checker_options.cpp platforms/checker/validator_main.cpp)
set(checker_sources ${portable})
list(PREPEND validator_sources ${rules_sources})
foreach(program IN ITEMS checker validator)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/${program}.cpp.txt
    COMMAND ${CMAKE_COMMAND} -Doutput=${PROJECT_BINARY_DIR}/${program}.cpp.txt
      "-Dsources=${${program}_sources}" -Dlicence=${PROJECT_SOURCE_DIR}/LICENSE
      "-Dfolders=${CMAKE_CURRENT_SOURCE_DIR}/rules;${CMAKE_CURRENT_SOURCE_DIR}/platforms/checker"
      -P ${PROJECT_SOURCE_DIR}/.setup/join_sources.cmake
    DEPENDS ${rules_files} ${checker_files} ${PROJECT_SOURCE_DIR}/.setup/join_sources.cmake
    VERBATIM)
  list(APPEND built_assets ${PROJECT_BINARY_DIR}/${program}.cpp.txt)
endforeach()

list(FILTER rules_sources EXCLUDE REGEX "file_source")
add_wasm_module(${PROJECT_BINARY_DIR}/judge.wasm wasm_module
  EXPORTS make_room add_test name_file judge_file
  SOURCES ${rules_sources} judge/task/file_names.cpp judge/blower/judging/trace.cpp
    judge/blower/handout/module/module.cpp)

# A reader that lacks a PDF's fonts sets its letters in others, and they touch.
foreach(weight IN ITEMS Regular Bold)
  find_file(font_${weight} LiberationSans-${weight}.ttf REQUIRED
    PATHS /usr/share/fonts /usr/share/fonts/truetype
    PATH_SUFFIXES liberation2 liberation liberation-sans)
  configure_file(${font_${weight}} ${PROJECT_BINARY_DIR}/${weight}.ttf COPYONLY)
  list(APPEND built_assets ${PROJECT_BINARY_DIR}/${weight}.ttf)
endforeach()

leaf_layer(assets assets)
set(asset_folders command_line/templates handout/starter handout/web platforms/templates report/web
  server/web)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_folders})
list(TRANSFORM asset_folders APPEND "/[_a-z]*[a-z]")
file(GLOB assets ${asset_folders} formats/*.css formats/*.yaml)
embed_assets(leaf_assets ${assets} ${built_assets} ${wasm_module} ${PROJECT_BINARY_DIR}/leaf-checker)

leaf_layer(system system USES rules
  PUBLIC Boost::filesystem
  PRIVATE ${CMAKE_DL_LIBS} fmt::fmt PkgConfig::libutf8proc PkgConfig::nettle Threads::Threads)

leaf_layer(formats formats USES rules assets system
  PUBLIC nlohmann_json::nlohmann_json PRIVATE fmt::fmt yaml-cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formats/translations.yaml)
file(STRINGS formats/translations.yaml keys REGEX "^[a-z_0-9]+:" ENCODING UTF-8)
string(REGEX REPLACE "(^|;)([a-z_0-9]+):([^;]|\\\\;)*" "\\2, " keys "${keys}")
configure_file(formats/text_keys.hpp.in formats/text_keys.hpp @ONLY)
target_include_directories(leaf_formats PUBLIC $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}>)

leaf_layer(command_line command_line USES rules system formats PRIVATE CLI11::CLI11 fmt::fmt)
target_compile_definitions(leaf_command_line PRIVATE LEAF_VERSION="${PROJECT_VERSION}")

leaf_layer(identity identity USES rules system PRIVATE fmt::fmt)
load_late(leaf_identity IDN idn2 libidn2)

leaf_layer(contest contest USES rules system formats identity PRIVATE fmt::fmt
  FORWARDS roster.hpp standings.hpp)

leaf_layer(submissions submissions USES rules system formats identity contest PRIVATE fmt::fmt)
load_late(leaf_submissions ARCHIVE archive libarchive)
load_late(leaf_submissions LZMA lzma liblzma)
load_late(leaf_submissions Z z zlib)

leaf_layer(class_lists class_lists USES rules system formats identity contest submissions
  PRIVATE fmt::fmt)
load_late(leaf_class_lists EXPAT expat expat)

leaf_layer(standings standings USES rules system contest submissions)

leaf_layer(mail mail USES rules system PRIVATE nlohmann_json::nlohmann_json)
load_late(leaf_mail GMIME gmime-3.0 gmime-3.0)

leaf_layer(intake intake USES rules system identity contest submissions mail PRIVATE fmt::fmt)

leaf_layer(report report USES rules assets system formats identity contest submissions standings
  PRIVATE fmt::fmt)

leaf_layer(platforms platforms USES rules checker assets system formats contest submissions
  PRIVATE fmt::fmt)
load_late(leaf_platforms ARCHIVE archive libarchive)
load_late(leaf_platforms HARU hpdf)
target_include_directories(leaf_platforms SYSTEM PRIVATE ${haru_folder})

# These two are compiled here only to be checked: one is for browsers, and one for pupils.
leaf_layer(starter handout/starter PORTABLE)
leaf_layer(module handout/module USES rules submissions)

leaf_layer(handout handout USES checker assets system formats contest standings report platforms starter
  PRIVATE fmt::fmt)

leaf_layer(server server
  USES rules assets system formats identity contest submissions standings intake report platforms
    handout
  PRIVATE fmt::fmt)
load_late(leaf_server MICROHTTPD microhttpd libmicrohttpd)

leaf_layer(judge_commands commands
  USES rules system formats command_line identity contest submissions class_lists standings intake
    report platforms handout server
  PRIVATE fmt::fmt)

# The front door: what the installed headers declare.
add_library(leaf_judge INTERFACE)
target_link_libraries(leaf_judge INTERFACE leaf_standings fmt::fmt)
