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
target_compile_features(leaf_rules INTERFACE cxx_std_17)
# Unoptimised and sanitized, the replay would slow every test.
target_compile_options(leaf_rules PRIVATE ${sanitized_speed})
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
  platforms/checker_program.cpp
  platforms/cms.cpp
  platforms/contestants.cpp
  platforms/kattis.cpp
  platforms/package.cpp
  platforms/statement.cpp
  platforms/statement_pdf.cpp
  platforms/taskgrader.cpp
  platforms/zip.cpp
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
  server/http_server.cpp
  server/invitations.cpp
  server/live_contest.cpp
  server/pace_keeper.cpp
  server/private_files.cpp
  server/public_board.cpp
  server/submission_site.cpp
  server/uploads.cpp
  submissions/archive_reader.cpp
  submissions/attempts.cpp
  submissions/entrant.cpp
  submissions/file_judging.cpp
  submissions/file_names.cpp
  submissions/judging.cpp
  submissions/listing.cpp
  submissions/trace.cpp
  submissions/unpacking.cpp
  system/atomic_write.cpp
  system/descriptor.cpp
  system/files.cpp
  system/late_library.cpp
  system/output_folder.cpp
  system/parallel.cpp
  system/sha256.cpp
  system/text.cpp
  system/time.cpp
)
target_link_libraries(leaf_judge
  PUBLIC leaf_rules Boost::filesystem fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE ${CMAKE_DL_LIBS} PkgConfig::libutf8proc PkgConfig::nettle Threads::Threads yaml-cpp)
include(late_libraries.cmake)
pkg_check_modules(late REQUIRED QUIET gmime-3.0 libarchive libmicrohttpd)
target_include_directories(leaf_judge SYSTEM PRIVATE ${late_INCLUDE_DIRS} ${haru_folder})
load_late(leaf_judge ARCHIVE archive ${late_LIBRARY_DIRS})
load_late(leaf_judge GMIME gmime-3.0 ${late_LIBRARY_DIRS})
load_late(leaf_judge HARU hpdf)
load_late(leaf_judge MICROHTTPD microhttpd ${late_LIBRARY_DIRS})
target_compile_features(leaf_judge PUBLIC cxx_std_20)

# Packages hold this very program, so it is static and never sanitized.
get_target_property(rules leaf_rules SOURCES)
add_executable(leaf-checker ${rules}
  platforms/checker/checker_main.cpp
  platforms/checker/checker_options.cpp
  platforms/checker/grading.cpp
  platforms/checker/protocols.cpp
)
# Only packages link the validator; compiling it here keeps it checked.
add_library(leaf_validator OBJECT platforms/checker/validator_main.cpp)
foreach(program IN ITEMS leaf-checker leaf_validator)
  set_target_properties(${program} PROPERTIES CXX_STANDARD 17 UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${program} PRIVATE rules)
  target_compile_options(${program} PRIVATE -fno-sanitize=all)
endforeach()
target_link_options(leaf-checker PRIVATE -fno-sanitize=all -static -s -Wl,--gc-sections)

# Adding a file to one of these folders changes the folder, which makes CMake look again.
set(asset_folders commands/templates platforms/checker platforms/templates report/web rules
  server/web)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_folders})
list(TRANSFORM asset_folders APPEND "/[_a-z]*[a-z]")
file(GLOB assets ${asset_folders})
include(embed.cmake)
embed_assets(leaf_judge ${assets} ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_BINARY_DIR}/leaf-checker)

add_library(leaf_judge_commands STATIC
  commands/check.cpp
  commands/command.cpp
  commands/console.cpp
  commands/draw.cpp
  commands/export.cpp
  commands/feedback.cpp
  commands/file_arguments.cpp
  commands/import.cpp
  commands/interruption.cpp
  commands/invite.cpp
  commands/options.cpp
  commands/report.cpp
  commands/score.cpp
  commands/self_description.cpp
  commands/serve.cpp
  commands/validate.cpp
)
target_compile_definitions(leaf_judge_commands PRIVATE LEAF_VERSION="${PROJECT_VERSION}")
target_link_libraries(leaf_judge_commands PUBLIC leaf_judge PRIVATE CLI11::CLI11)
