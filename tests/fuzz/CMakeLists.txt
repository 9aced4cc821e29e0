# The reader's own sources, compiled again with coverage. The rest of the engine is not needed.
set(engine "${PROJECT_SOURCE_DIR}/engine")
set(sources core/*.cpp problem/cities.cpp problem/metric.cpp problem/symmetrize.cpp tsplib/*.cpp)
list(TRANSFORM sources PREPEND "${engine}/recocido/")
file(GLOB sources CONFIGURE_DEPENDS ${sources})

set(sanitizers -fsanitize=fuzzer,address,undefined,float-cast-overflow -fno-sanitize-recover=all)
add_executable(tsplib_fuzzer tsplib_fuzzer.cpp ${sources})
target_include_directories(tsplib_fuzzer PRIVATE "${engine}")
target_compile_features(tsplib_fuzzer PRIVATE cxx_std_20)
target_compile_options(tsplib_fuzzer PRIVATE ${sanitizers} -O1 -g1 -UNDEBUG)
target_link_options(tsplib_fuzzer PRIVATE ${sanitizers})
target_link_libraries(tsplib_fuzzer PRIVATE recocido_fast_float)
