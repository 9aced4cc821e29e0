recocido_header_library(recocido_fast_float ENTRY fast_float HEADER fast_float/fast_float.h FOLDER include
                        REPOSITORY https://github.com/fastfloat/fast_float.git TAG v3.9.0)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS recocido/*.cpp)
add_library(recocido_engine STATIC ${sources})
add_library(recocido::engine ALIAS recocido_engine)
target_include_directories(recocido_engine PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}" "${RECOCIDO_FIRST_RELEASE_HEADERS}")
target_compile_features(recocido_engine PUBLIC cxx_std_20)
target_link_libraries(recocido_engine PRIVATE recocido_fast_float)

# A fused multiply-add rounds once where WebAssembly rounds twice, so a native run would differ from the page's. The
# option is public because the headers hold arithmetic too.
target_compile_options(recocido_engine PUBLIC -ffp-contract=off)
target_compile_options(recocido_engine PRIVATE -fno-math-errno)

if(RECOCIDO_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(recocido_engine PUBLIC ${sanitizers} -g1 -UNDEBUG PRIVATE -Og)
  target_link_options(recocido_engine PUBLIC ${sanitizers})
endif()

# Under CMAKE_UNITY_BUILD, each folder is compiled as one translation unit.
set_target_properties(recocido_engine PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME folder)
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${folder}")
endforeach()

# Inline more in the annealing loops. A call costs far more in WebAssembly than in native code, and Clang's flatten
# attribute inlines only one level of calls.
if(EMSCRIPTEN)
  set_source_files_properties(recocido/methods/table.cpp recocido/methods/merit.cpp recocido/moves/custom.cpp
                              PROPERTIES COMPILE_OPTIONS "-mllvm;-inline-threshold=1500")
  # A formula is read once for a run, so its size in the page matters more than its speed.
  set_source_files_properties(recocido/formula/compiler.cpp recocido/formula/reader.cpp recocido/formula/vocabulary.cpp
                              PROPERTIES COMPILE_OPTIONS -Oz)
  # The same holds for the parts of a proof that only direct the work.
  set_source_files_properties(recocido/proof/solver.cpp recocido/proof/search/branch_and_cut.cpp
                              recocido/proof/search/branching.cpp recocido/proof/search/recorder.cpp
                              recocido/proof/search/tree.cpp recocido/proof/cuts/subtours.cpp
                              PROPERTIES COMPILE_OPTIONS -Os)
endif()
