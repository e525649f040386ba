# Leaf Blower's layers, and the files that it embeds. Paths are from judge/.

# Exported packages compile these very files on other judges.
leaf_layer(rules blower/rules USES base PORTABLE)
# Unoptimised and sanitized, the replay would slow every test.
target_compile_options(leaf_rules PRIVATE ${sanitized_speed})
# Otherwise the replay's speed changes by a fifth with where the linker happens to put it.
target_compile_options(leaf_rules PRIVATE -falign-functions=64 $<$<CONFIG:Release>:-O3>)

# Browsers run this too, so it uses nothing of the system.
leaf_layer(advice blower/advice USES base rules)
target_compile_options(leaf_advice PRIVATE ${sanitized_speed})

# Packages hold this very program, so it is static and never sanitized.
file(GLOB rules_sources base/[a-z]*.cpp blower/rules/[a-z]*.cpp)
list(FILTER rules_sources EXCLUDE REGEX "archive_fault")
file(GLOB portable blower/platforms/checker/[a-z]*.cpp)
list(PREPEND portable ${rules_sources})
list(FILTER portable EXCLUDE REGEX "validator_main")
add_executable(leaf-checker ${portable})
# Only packages link the validator; compiling it here keeps it checked.
add_library(leaf_validator OBJECT blower/platforms/checker/validator_main.cpp)
foreach(program IN ITEMS leaf-checker leaf_validator)
  set_target_properties(${program} PROPERTIES CXX_STANDARD 17 UNITY_BUILD_BATCH_SIZE 0)
  target_include_directories(${program} PRIVATE blower/rules ${PROJECT_SOURCE_DIR})
  target_compile_options(${program} PRIVATE -fno-sanitize=all)
endforeach()
target_link_options(leaf-checker PRIVATE -fno-sanitize=all -static -s -Wl,--gc-sections)
# As a layer, it is only headers.
add_library(leaf_checker INTERFACE)
set_target_properties(leaf_checker PROPERTIES LAYER_FOLDER judge/blower/platforms/checker)
file(GLOB checker_files blower/platforms/checker/[a-z]*.[ch]pp)
check_layer(leaf-checker judge/blower/platforms/checker "${checker_files}" judge/base ON)

file(GLOB rules_files base/[a-z]*.[ch]pp blower/rules/[a-z]*.[ch]pp)
set(portable_folders base blower/rules blower/platforms/checker)
list(TRANSFORM portable_folders PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
file(GLOB validator_sources blower/platforms/checker/checker_options.cpp
  blower/platforms/checker/validator_main.cpp)
set(checker_sources ${portable})
list(PREPEND validator_sources ${rules_sources})
foreach(program IN ITEMS checker validator)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/${program}.cpp.txt
    COMMAND ${CMAKE_COMMAND} -Doutput=${PROJECT_BINARY_DIR}/${program}.cpp.txt
      "-Dsources=${${program}_sources}" -Dlicence=${PROJECT_SOURCE_DIR}/LICENSE
      "-Dfolders=${portable_folders}"
      -P ${PROJECT_SOURCE_DIR}/.setup/join_sources.cmake
    DEPENDS ${rules_files} ${checker_files} ${PROJECT_SOURCE_DIR}/.setup/join_sources.cmake
    VERBATIM)
  list(APPEND built_assets ${PROJECT_BINARY_DIR}/${program}.cpp.txt)
endforeach()

list(FILTER rules_sources EXCLUDE REGEX "file_source")
add_wasm_modules(${PROJECT_BINARY_DIR}/judge wasm_modules
  EXPORTS make_room add_test name_file judge_file
  MORE hint_at_file
  SOURCES ${rules_sources} judge/task/file_names.cpp judge/blower/judging/own_files.cpp
    judge/blower/advice/advice.cpp judge/blower/advice/joining_tree.cpp
    judge/blower/advice/key_path_exchange.cpp judge/blower/advice/wording.cpp
    judge/blower/judging/trace.cpp judge/blower/handout/module/module.cpp)

# A reader that lacks a PDF's fonts sets its letters in others, and they touch.
foreach(weight IN ITEMS Regular Bold)
  find_file(font_${weight} LiberationSans-${weight}.ttf REQUIRED
    PATHS /usr/share/fonts /usr/share/fonts/truetype
    PATH_SUFFIXES liberation2 liberation liberation-sans)
  configure_file(${font_${weight}} ${PROJECT_BINARY_DIR}/${weight}.ttf COPYONLY)
  list(APPEND built_assets ${PROJECT_BINARY_DIR}/${weight}.ttf)
endforeach()

library_files(in_checker ${CMAKE_CXX_COMPILER} libc.a)
add_notices(checker-licences ${in_checker})
if(wasm_modules)
  # LLVM's notice for libc++ is also that of the compiler's runtime.
  library_files(in_page "${LEAF_WASM_COMPILER};--target=wasm32-wasi" libc.a libc++.a)
endif()
add_notices(page-licences ${in_page})

list(APPEND built_assets ${wasm_modules} ${PROJECT_BINARY_DIR}/leaf-checker
  ${PROJECT_BINARY_DIR}/checker-licences.txt ${PROJECT_BINARY_DIR}/page-licences.txt)
set(blower_asset_folders handout/starter handout/web pictures/web platforms/templates)
list(TRANSFORM blower_asset_folders PREPEND blower/)

leaf_layer(judging blower/judging IN core
  USES base system formats task contest rules advice PRIVATE fmt::fmt)

leaf_layer(arguments blower/arguments IN commands
  USES base command_line contest rules judging PRIVATE fmt::fmt)

leaf_layer(pictures blower/pictures IN core
  USES base assets system formats task report rules advice judging
  PRIVATE fmt::fmt)

leaf_layer(platforms blower/platforms IN core
  USES base assets system formats contest rules checker judging
  PRIVATE fmt::fmt)
load_late(leaf_core HARU hpdf)
target_include_directories(leaf_core SYSTEM PRIVATE ${haru_folder})

# These two are compiled here only to be checked: one is for browsers, and one for pupils.
leaf_layer(starter blower/handout/starter)
leaf_layer(module blower/handout/module USES task rules advice judging)

leaf_layer(handout blower/handout IN core
  USES assets system formats contest standings report checker judging pictures platforms starter
  PRIVATE fmt::fmt)

leaf_layer(blower blower IN core USES formats task rules judging pictures platforms handout)

leaf_layer(blower_commands blower/commands IN commands
  USES base system formats command_line rules advice judging arguments pictures
  PRIVATE fmt::fmt)
