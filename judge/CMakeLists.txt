# Exported packages compile these very files on other judges: C++17, and no other library.
add_library(leaf_rules STATIC
  rules/byte_source.cpp
  rules/explanation.cpp
  rules/input_parser.cpp
  rules/judge.cpp
  rules/judgement.cpp
  rules/line_scanner.cpp
  rules/move_reader.cpp
  rules/pile_map.cpp
  rules/points.cpp
  rules/replay.cpp
  rules/score_curve.cpp
  rules/text_decoder.cpp
  rules/unicode.cpp
  rules/wording.cpp
  rules/yard.cpp
)
set_target_properties(leaf_rules PROPERTIES CXX_STANDARD 17)
target_include_directories(leaf_rules INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

add_library(leaf_judge STATIC
  contest/bounds.cpp
  contest/contest.cpp
  contest/contest_folder.cpp
  contest/settings.cpp
  contest/standings.cpp
  contest/yaml_text.cpp
  contest/yaml_value.cpp
  intake/attempt_draft.cpp
  intake/cms_export.cpp
  intake/importer.cpp
  intake/mail.cpp
  intake/safe_names.cpp
  report/feedback.cpp
  report/json.cpp
  report/pages.cpp
  report/picture.cpp
  report/replay_page.cpp
  report/results_json.cpp
  report/score_chart.cpp
  report/site.cpp
  report/standings_clics.cpp
  report/standings_csv.cpp
  report/standings_markdown.cpp
  report/standings_table.cpp
  report/templates.cpp
  report/text_table.cpp
  report/trace.cpp
  submissions/archive_reader.cpp
  submissions/entrant.cpp
  submissions/file_judging.cpp
  submissions/file_names.cpp
  submissions/judging.cpp
  submissions/listing.cpp
  submissions/unpacking.cpp
  system/atomic_write.cpp
  system/descriptor.cpp
  system/files.cpp
  system/output_folder.cpp
  system/parallel.cpp
  system/sha256.cpp
  system/text.cpp
  system/time.cpp
)
target_link_libraries(leaf_judge
  PUBLIC leaf_rules Boost::filesystem fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::archive PkgConfig::gmime PkgConfig::nettle PkgConfig::utf8proc
    Threads::Threads yaml-cpp)

# Adding a file to one of these folders changes the folder, which makes CMake look again.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/web)
file(GLOB assets RELATIVE ${PROJECT_SOURCE_DIR} */web/[_a-z]*)
list(JOIN assets "," asset_names)
list(TRANSFORM assets PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT assets.cpp DEPENDS embed.cmake ${assets} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DNAMES=${asset_names} -DOUTPUT=assets.cpp
    -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
target_sources(leaf_judge PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/assets.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON)

add_library(leaf_judge_commands STATIC
  commands/check.cpp
  commands/command.cpp
  commands/console.cpp
  commands/draw.cpp
  commands/feedback.cpp
  commands/file_arguments.cpp
  commands/import.cpp
  commands/interruption.cpp
  commands/options.cpp
  commands/report.cpp
  commands/score.cpp
  commands/validate.cpp
)
target_compile_definitions(leaf_judge_commands PRIVATE LEAF_VERSION="${PROJECT_VERSION}")
target_link_libraries(leaf_judge_commands PUBLIC leaf_judge PRIVATE CLI11::CLI11)
