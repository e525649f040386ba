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
  contest/submissions.cpp
  contest/yaml_text.cpp
  contest/yaml_value.cpp
  report/json.cpp
  report/results_json.cpp
  report/standings_csv.cpp
  report/standings_table.cpp
  report/text_table.cpp
  system/atomic_write.cpp
  system/files.cpp
  system/folder_lock.cpp
  system/parallel.cpp
  system/sha256.cpp
  system/text.cpp
)
target_link_libraries(leaf_judge
  PUBLIC leaf_rules Boost::filesystem fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::nettle PkgConfig::utf8proc Threads::Threads yaml-cpp)

add_library(leaf_judge_commands STATIC
  commands/check.cpp
  commands/command.cpp
  commands/console.cpp
  commands/file_arguments.cpp
  commands/interruption.cpp
  commands/options.cpp
  commands/score.cpp
  commands/validate.cpp
)
target_compile_definitions(leaf_judge_commands PRIVATE LEAF_VERSION="${PROJECT_VERSION}")
target_link_libraries(leaf_judge_commands PUBLIC leaf_judge PRIVATE CLI11::CLI11)
