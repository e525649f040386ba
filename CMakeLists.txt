cmake_minimum_required(VERSION 3.25)
project(leaf VERSION 0.3.0 LANGUAGES CXX
  DESCRIPTION "Judge and scoring toolkit for the olympiad task Leaf Blower")

option(LEAF_TESTS "Build the tests and benchmarks" OFF)
option(LEAF_WERROR "Treat warnings as errors" OFF)
set(LEAF_SANITIZERS "" CACHE STRING "A list for -fsanitize, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# A library's sources are compiled as one, also inside another project, whose own are left as they are.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  $<$<BOOL:${LEAF_WERROR}>:-Werror>)
# CMake's own -O3 builds more slowly, and runs no faster.
add_compile_options($<$<CONFIG:Release>:-O2>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap that is not there in every "literal" + std::string.
  add_compile_options(-Wno-restrict)
endif()
if(LEAF_SANITIZERS)
  add_compile_options(-fsanitize=${LEAF_SANITIZERS} -fno-sanitize-recover=all
    -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${LEAF_SANITIZERS})
endif()

if(LEAF_SANITIZERS MATCHES address)
  set(sanitized_speed -O1)
endif()

# Inside another project, only what that links is built.
if(NOT PROJECT_IS_TOP_LEVEL)
  set_property(DIRECTORY PROPERTY EXCLUDE_FROM_ALL ON)
endif()

include(GNUInstallDirs)
include(.setup/dependencies.cmake)
include(.setup/embed.cmake)
include(.setup/late_libraries.cmake)
include(.setup/layers.cmake)
include(.setup/notices.cmake)
include(.setup/wasm.cmake)
find_package(CLI11 REQUIRED)
find_path(mustache_folder kainjow/mustache.hpp REQUIRED)
find_path(haru_folder hpdf.h REQUIRED)

add_subdirectory(judge)
add_subdirectory(reference_solver)
add_subdirectory(generators)

add_executable(leaf main.cpp)
target_link_libraries(leaf PRIVATE
  leaf_judge_commands leaf_blower_commands leaf_task_commands leaf_solver_commands
  leaf_generator_commands)

include(.setup/install.cmake)

if(LEAF_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
