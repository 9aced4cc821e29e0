# The system's Catch2, of version 2 or 3, or else a pinned release.
find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  set(Catch2_VERSION_MAJOR 2)
  FetchContent_Declare(Catch2 GIT_REPOSITORY https://github.com/catchorg/Catch2.git GIT_TAG v2.13.10 GIT_SHALLOW ON)
  FetchContent_MakeAvailable(Catch2)
endif()

file(GLOB tests CONFIGURE_DEPENDS *_test.cpp)
add_executable(engine_tests ${tests})
target_link_libraries(engine_tests PRIVATE recocido::engine)
target_compile_definitions(engine_tests PRIVATE CATCH_CONFIG_FAST_COMPILE CATCH_MAJOR=${Catch2_VERSION_MAJOR}
                           PINNED_RUNS="${PROJECT_SOURCE_DIR}/tests/pinned/runs.tsv")
add_test(NAME engine COMMAND engine_tests)

# Optimising Catch2's macros takes far longer than running them.
target_compile_options(engine_tests PRIVATE -O0)

if(Catch2_VERSION_MAJOR EQUAL 2)
  target_sources(engine_tests PRIVATE main.cpp)
  set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=undefined)
  target_link_libraries(engine_tests PRIVATE Catch2::Catch2)
else()
  target_link_libraries(engine_tests PRIVATE Catch2::Catch2WithMain)
endif()
