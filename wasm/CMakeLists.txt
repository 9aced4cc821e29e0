add_executable(module bindings.cpp convert.cpp report.cpp)
target_link_libraries(module PRIVATE recocido::engine)
# The bindings are large and seldom hot.
target_compile_options(module PRIVATE -Oz)
set_target_properties(module PROPERTIES SUFFIX .js)
target_link_options(
  module
  PRIVATE
  --bind
  -sMODULARIZE
  -sEXPORT_NAME=createModule
  # scripts/lib/engine.js hands the binary over, so no loader of Emscripten's runs, in Node or anywhere else.
  -sINCOMING_MODULE_JS_API=wasmBinary
  -sENVIRONMENT=web,worker
  -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH
  # The page's content security policy forbids eval.
  -sDYNAMIC_EXECUTION=0)
# From version 4 it is the default, and naming it is deprecated.
if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  target_link_options(module PRIVATE -sWASM_BIGINT)
endif()
