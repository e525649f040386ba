# Another project's use of the installed libraries, with the programs that each release offered.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

find_package(leaf 0.1 REQUIRED)

file(GLOB interfaces ../../releases/*/interface.json)
foreach(interface IN LISTS interfaces)
  cmake_path(GET interface PARENT_PATH release)
  cmake_path(GET release FILENAME version)
  add_executable(consumer-${version} ${release}/consumer.cpp)
  target_link_libraries(consumer-${version} PRIVATE leaf::judge leaf::reference_solver)

  # The solver's front door gives the judge and the rules too.
  add_executable(names-${version} ${release}/names.cpp)
  target_link_libraries(names-${version} PRIVATE leaf::reference_solver)

  # Each header compiles alone, behind the narrowest door that has it.
  file(READ ${interface} json)
  string(REGEX MATCHALL "[a-z_/]+\\.hpp" headers "${json}")
  foreach(header IN LISTS headers)
    string(REGEX MATCH "rules|reference_solver" door ${header})
    if(NOT door)
      set(door judge)
    endif()
    file(CONFIGURE OUTPUT ${header}.cpp CONTENT "#include \"${header}\"\n")
    list(APPEND alone_${door} ${PROJECT_BINARY_DIR}/${header}.cpp)
  endforeach()
endforeach()

foreach(door IN ITEMS rules judge reference_solver)
  add_library(alone_${door} OBJECT ${alone_${door}})
  target_link_libraries(alone_${door} PRIVATE leaf::${door})
endforeach()
