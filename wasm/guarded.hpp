#pragma once

#include <new>
#include <string>
#include <vector>

#include "convert.hpp"
#include "recocido/core/input_error.hpp"
#include "recocido/problem/instance.hpp"

/// What every file of bindings shares.
namespace recocido::bindings {

inline val fromStrings(const std::vector<std::string>& strings) {
  val array = val::array();
  for (const std::string& text : strings) {
    array.call<void>("push", text);
  }
  return array;
}

inline void describeError(const InputError& error, val& outcome) {
  outcome.set("pattern", error.pattern());
  outcome.set("values", fromStrings(error.values()));
  if (const auto* inFormula = dynamic_cast<const FormulaError*>(&error)) {
    val place = val::object();
    place.set("at", inFormula->at);
    place.set("length", inFormula->length);
    outcome.set("place", place);
  }
}

/// Failures leave as values, which engine.js throws: an exception that crosses the boundary would leak the stack.
template <auto Function> struct Guarded;
template <typename... Arguments, val (*Function)(Arguments...)> struct Guarded<Function> {
  static val call(Arguments... arguments) {
    val outcome = val::object();
    try {
      outcome.set("value", Function(arguments...));
    } catch (const InputError& error) {
      describeError(error, outcome);
    } catch (const std::bad_alloc&) {
      outcome.set("outOfMemory", true);
    }
    return outcome;
  }
};

struct InstanceHandle {
  SharedInstance instance;
};

} // namespace recocido::bindings
