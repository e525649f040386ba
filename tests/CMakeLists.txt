find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
include(GoogleTest)

# GoogleTest's headers take longer to compile than the tests do, so the batches are large, and
# nothing is optimised.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)
add_compile_options(-O0)

add_library(leaf_test_support STATIC support/process.cpp support/scratch.cpp
  support/dreyfus_wagner.cpp)
set_source_files_properties(support/dreyfus_wagner.cpp PROPERTIES COMPILE_OPTIONS -O2)
target_compile_definitions(leaf_test_support PRIVATE
  LEAF_PROGRAM="$<TARGET_FILE:leaf>" LEAF_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(leaf_test_support PUBLIC leaf_authoring leaf_blower leaf_checker_task
  leaf_class_lists leaf_server fmt::fmt)
add_dependencies(leaf_test_support leaf)

add_executable(leaf_tests
  generators/authoring_test.cpp
  generators/family_test.cpp
  judge/checker_task/reading_test.cpp
  judge/checker_task/score_rule_test.cpp
  judge/class_lists/class_list_test.cpp
  judge/commands/check_test.cpp
  judge/commands/score_test.cpp
  judge/contest/settings_test.cpp
  judge/intake/import_test.cpp
  judge/mail/mailbox_test.cpp
  judge/mail/tnef_test.cpp
  judge/blower/platforms/export_test.cpp
  judge/blower/platforms/protocols_test.cpp
  judge/report/report_test.cpp
  judge/blower/rules/input_parser_test.cpp
  judge/blower/rules/judge_test.cpp
  judge/blower/rules/move_reader_test.cpp
  judge/blower/rules/pile_map_test.cpp
  judge/blower/rules/score_curve_test.cpp
  judge/server/addresses_test.cpp
  judge/server/fair_share_test.cpp
  judge/submissions/judging_test.cpp
  judge/system/system_test.cpp
  judge/task/file_names_test.cpp
  reference_solver/exact_test.cpp
  reference_solver/geometry_test.cpp
  reference_solver/pricing_test.cpp
  reference_solver/search_test.cpp
  reference_solver/fork_join_test.cpp
  reference_solver/simplex_test.cpp
  reference_solver/solve_command_test.cpp
  reference_solver/sweep_test.cpp
  reference_solver/witness_test.cpp
  reference_solver/yardsticks_test.cpp
)
target_link_libraries(leaf_tests PRIVATE leaf_test_support GTest::gmock_main)
if(NOT CMAKE_UNITY_BUILD)
  target_precompile_headers(leaf_tests PRIVATE <gmock/gmock.h>)
endif()
gtest_discover_tests(leaf_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)

# The released types have the product's names, so they need a program of their own. It finds their
# headers as a project that uses FetchContent does.
add_executable(leaf_released_tests judge/released/adapter_test.cpp)
target_link_libraries(leaf_released_tests PRIVATE leaf::judge leaf_test_support GTest::gmock_main)
gtest_discover_tests(leaf_released_tests DISCOVERY_MODE PRE_TEST)

# Debian's own Python is the one that has Debian's Selenium.
find_program(system_python python3 HINTS /usr/bin REQUIRED)
# With no TZ, glibc renews its zone's name on each mktime(), under a lock that ThreadSanitizer cannot
# see.
if(LEAF_SANITIZERS MATCHES thread)
  set(zone ";TZ=UTC")
endif()
function(add_python_test name file)
  add_test(NAME ${name} COMMAND ${system_python} -B -m unittest ${file}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  # They take longest, so they start first.
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 COST 10
    ENVIRONMENT "LEAF_PROGRAM=$<TARGET_FILE:leaf>;LEAF_SANITIZERS=${LEAF_SANITIZERS};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support${zone}")
endfunction()
# Its worth is in threads; AddressSanitizer sees the same code in Server.
if(NOT LEAF_SANITIZERS MATCHES address)
  add_python_test(Agreement judge/server/agreement_test.py)
endif()
add_python_test(Archives judge/submissions/archives_test.py)
add_python_test(CheckerTask.Failures judge/checker_task/failures_test.py)
add_python_test(CheckerTask.Protocols judge/checker_task/protocols_test.py)
add_python_test(CheckerTask.Round judge/checker_task/round_test.py)
add_python_test(ClassLists.Columns judge/class_lists/columns_test.py)
add_python_test(ClassLists.Workbooks judge/class_lists/workbooks_test.py)
add_python_test(Desk judge/desk/desk_test.py)
add_python_test(Hints judge/blower/hints_test.py)
add_python_test(Mail judge/intake/mail_test.py)
add_python_test(Server judge/server/server_test.py)
add_python_test(Site.Settings judge/server/settings_test.py)
add_python_test(Times judge/commands/times_test.py)
add_python_test(Try generators/try_test.py)
add_python_test(Winmail judge/mail/winmail_test.py)

# Only compiled here, to be linted; the Install test builds them in a project of their own.
file(GLOB consumers releases/*/*.cpp)
add_library(leaf_consumer OBJECT ${consumers})
set_target_properties(leaf_consumer PROPERTIES UNITY_BUILD OFF)
target_link_libraries(leaf_consumer PRIVATE leaf_reference_solver)

# Two types with one name link without a word, and then run each other's code. Compiling every
# header together makes that an error.
set(libraries judge reference_solver generators)
list(TRANSFORM libraries REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/*.hpp")
file(GLOB_RECURSE headers RELATIVE ${PROJECT_SOURCE_DIR} ${libraries})
list(FILTER headers EXCLUDE REGEX "^judge/(blower/platforms/checker|released)/|/(gmime|encoded_words).hpp$")
list(TRANSFORM headers REPLACE ".+" "#include \"\\0\"\n")
list(JOIN headers "" includes)
file(CONFIGURE OUTPUT all_headers.cpp CONTENT "${includes}")
add_library(leaf_all_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/all_headers.cpp)
target_link_libraries(leaf_all_headers PRIVATE leaf_test_support)
set_target_properties(leaf_all_headers PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

# Sanitizers would add nothing to what these see: a package, scripts, and pages in a browser. The
# others start leaf hundreds of times, which sanitizers make too slow for CI.
if(NOT LEAF_SANITIZERS)
  add_test(NAME Install COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/install/install_test.sh
    ${PROJECT_BINARY_DIR})
  add_python_test(Advice judge/blower/advice_test.py)
  add_python_test(Docs.Links docs/links_test.py)
  add_python_test(Docs.Tutorial docs/tutorial_test.py)
  add_python_test(Handout judge/blower/handout_test.py)
  add_python_test(Layers setup/layers_test.py)
  add_python_test(Locks judge/system/locks_test.py)
  add_python_test(Prepare setup/prepare_test.py)
  add_python_test(Translations judge/formats/translations_test.py)
  add_python_test(Browser.Desk browser/desk_test.py)
  add_python_test(Browser.Home browser/home_test.py)
  add_python_test(Browser.Report browser/report_test.py)
  add_python_test(Browser.Site browser/site_test.py)
  add_python_test(Classes judge/identity/classes_test.py)
  add_python_test(Questions judge/identity/questions_test.py)
  add_python_test(LaterLists judge/identity/later_lists_test.py)
  add_python_test(People judge/intake/people_test.py)
  add_python_test(Preparing judge/commands/preparing_test.py)
  add_python_test(Round judge/commands/round_test.py)
  add_python_test(Rule judge/commands/rule_test.py)
  add_python_test(Season judge/commands/season_test.py)
  add_python_test(Releases releases/release_test.py)
endif()

# These need data from outside the project, so .ci/run starts them, and ctest does not.
add_executable(leaf_shared_data_tests
  shared_data/known_optima_test.cpp
  shared_data/tsplib_contest_test.cpp
)
target_link_libraries(leaf_shared_data_tests PRIVATE leaf_test_support GTest::gmock_main)

add_executable(leaf_benchmarks
  benchmarks/check_benchmark.cpp
  benchmarks/report_benchmark.cpp
  benchmarks/score_benchmark.cpp
)
target_link_libraries(leaf_benchmarks PRIVATE leaf_test_support benchmark::benchmark_main)

if(LEAF_SANITIZERS MATCHES address)
  set_target_properties(leaf_all_headers leaf_benchmarks leaf_consumer leaf_shared_data_tests
    PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

add_subdirectory(fuzz)
