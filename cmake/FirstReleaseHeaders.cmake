# Programs written against version 1.0 include its headers by their old paths. Each row writes one of them into the
# build folder: "old path = the headers that now hold it", and after a "|" the name of a type that has been renamed.
set(rows
    "block = moves/block" "cities = problem/cities" "edit = run/edit" "event = run/event"
    "generators = problem/generators" "history = run/history methods/table"
    "initial_temperature = methods/initial_temperature" "input_error = core/input_error" "instance = problem/instance"
    "kept_tour = anneal/kept_tour" "merit = methods/merit methods/table" "method = methods/table"
    "metric = problem/metric" "portable_math = core/portable_math" "random = core/random"
    "reversal = methods/annealer methods/table moves/block_reversal | BlockReversal = Annealer<ReversalMove>"
    "roulette = moves/roulette" "run = run/run methods/table" "scanner = tsplib/scanner" "search = anneal/search"
    "settings = anneal/settings" "sketch = problem/sketch" "step = anneal/step" "symmetrize = problem/symmetrize"
    "thermostat = anneal/thermostat" "tour = problem/tour" "tsplib = tsplib/reader" "tsplib_comments = tsplib/comments"
    "tsplib_sections = tsplib/sections" "types = core/types"
    "chained/account = methods/chained/edge_diff"
    "chained/pieces = methods/chained/segments | Pieces = Segments"
    "chained/survey = methods/chained/preprocessing | Survey = Preprocessing")
foreach(name candidates chained draft_tour edge_list kick links merge repair schedule three_opt tuning)
  list(APPEND rows "chained/${name} = methods/chained/${name}")
endforeach()

set(RECOCIDO_FIRST_RELEASE_HEADERS "${PROJECT_BINARY_DIR}/include/first_release")
foreach(row IN LISTS rows)
  string(REGEX MATCH "^([^ ]+) =([^|]+)[| ]*(.*)$" _ "${row}")
  set(old "${CMAKE_MATCH_1}")
  set(alias "${CMAKE_MATCH_3}")
  string(REGEX REPLACE " ([^ ]+)" "#include \"recocido/\\1.hpp\"\n" text "${CMAKE_MATCH_2}")
  if(alias)
    string(APPEND text "namespace recocido { using ${alias}; }\n")
  endif()
  file(CONFIGURE OUTPUT "${RECOCIDO_FIRST_RELEASE_HEADERS}/recocido/${old}.hpp" CONTENT "#pragma once\n@text@" @ONLY)
endforeach()
