# The system's Catch2, of version 2 or 3, or else a pinned release.
find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  FetchContent_Declare(Catch2 GIT_REPOSITORY https://github.com/catchorg/Catch2.git GIT_TAG v3.7.1 GIT_SHALLOW ON)
  FetchContent_MakeAvailable(Catch2)
endif()

file(GLOB tests CONFIGURE_DEPENDS *_test.cpp)
add_executable(engine_tests ${tests})
target_link_libraries(engine_tests PRIVATE recocido::engine)
target_compile_definitions(engine_tests PRIVATE CATCH_CONFIG_FAST_COMPILE
                           LINEAR_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/linear_programs.txt"
                           PINNED_RUNS="${PROJECT_SOURCE_DIR}/tests/pinned/runs.tsv")
set_target_properties(engine_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
add_test(NAME engine COMMAND engine_tests)

# Optimising Catch2's macros takes far longer than running them.
target_compile_options(engine_tests PRIVATE -O0)

# Under CMAKE_UNITY_BUILD the tests are one unit, but for those that prove a release's includes to be enough.
set_target_properties(engine_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(first_release_test.cpp second_release_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(Catch2_VERSION_MAJOR EQUAL 2)
  file(CONFIGURE OUTPUT main.cpp CONTENT "#define CATCH_CONFIG_MAIN\n#include <catch2/catch.hpp>\n")
  add_library(catch2_main OBJECT "${CMAKE_CURRENT_BINARY_DIR}/main.cpp")
  target_compile_options(catch2_main PRIVATE -O0)
  target_compile_definitions(catch2_main PRIVATE CATCH_CONFIG_FAST_COMPILE)
  target_link_libraries(catch2_main PUBLIC Catch2::Catch2)
  target_link_libraries(engine_tests PRIVATE catch2_main)
else()
  target_link_libraries(engine_tests PRIVATE Catch2::Catch2WithMain)
endif()

# Where the headers that are not ours are, for scripts/lib/lint-cpp.js.
file(GENERATE OUTPUT "${CMAKE_BINARY_DIR}/libraries.txt" CONTENT "${RECOCIDO_FIRST_RELEASE_HEADERS};\
$<TARGET_PROPERTY:Catch2::Catch2,INTERFACE_INCLUDE_DIRECTORIES>;\
$<TARGET_PROPERTY:recocido_fast_float,INTERFACE_INCLUDE_DIRECTORIES>")
