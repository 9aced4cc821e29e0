add_library(bindings OBJECT bindings.cpp convert.cpp proof.cpp report.cpp)
# They only copy data, so their size in the page matters more than their speed.
target_compile_options(bindings PRIVATE -Oz)
target_link_libraries(bindings PUBLIC recocido::engine)
target_link_options(
  bindings
  INTERFACE
  --bind
  -sMODULARIZE
  -sEXPORT_NAME=createModule
  # wasm/engine.js passes the binary in, so Emscripten's script never reads a file or fetches one.
  -sINCOMING_MODULE_JS_API=wasmBinary
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH
  # The page's content security policy forbids eval.
  -sDYNAMIC_EXECUTION=0)
# From Emscripten 4 this is the default, and the flag is deprecated.
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(bindings INTERFACE -sWASM_BIGINT)
endif()

# One binary is linked twice, for two scripts that start it. One is asynchronous, as Chrome before 115 demands on a
# page's main thread. The other is synchronous, so that the library needs no top-level await in a web worker.
foreach(target IN ITEMS module module_sync)
  add_executable(${target})
  target_link_libraries(${target} PRIVATE bindings)
  set_target_properties(${target} PROPERTIES SUFFIX .js)
endforeach()
target_link_options(module_sync PRIVATE -sWASM_ASYNC_COMPILATION=0)
