#include "convert.hpp"

#include <algorithm>
#include <optional>

#include "recocido/core/input_error.hpp"
#include "recocido/methods/table.hpp"

namespace recocido::bindings {
namespace {

/// `lookUp` gives the value that has a name, if any.
template <typename LookUp> auto toNamed(const val& name, LookUp lookUp) {
  const auto text = name.as<std::string>();
  const auto value = lookUp(text);
  if (!value) {
    refuse("\"{0}\" is not a known name here", text);
  }
  return *value;
}

template <typename Enum> Enum toEnum(const val& name, std::initializer_list<std::pair<std::string_view, Enum>> names) {
  return toNamed(name, [&](std::string_view text) {
    const auto found = std::find_if(names.begin(), names.end(), [&](const auto& row) { return row.first == text; });
    return found == names.end() ? std::nullopt : std::optional(found->second);
  });
}

EventKind toEventKind(const val& name) {
  using enum EventKind;
  return toEnum<EventKind>(name, {{"switch", Switch},
                                  {"hold", Hold},
                                  {"release", Release},
                                  {"quench", Quench},
                                  {"reheat", Reheat},
                                  {"add", Add},
                                  {"move", Move},
                                  {"remove", Remove}});
}

template <typename Number> Number toNumber(const val& number) { return static_cast<Number>(number.as<double>()); }

template <typename Number> std::optional<Number> toOptional(const val& number) {
  return number.isNumber() ? std::optional(toNumber<Number>(number)) : std::nullopt;
}

std::string toText(const val& text) { return text.isString() ? text.as<std::string>() : ""; }

int axesOf(Metric metric) { return std::max(2, dimensions(metric)); }

} // namespace

val fromPoints(const std::vector<Point>& points, int axes) {
  std::vector<double> flat;
  flat.reserve(points.size() * static_cast<std::size_t>(axes));
  for (const Point& point : points) {
    flat.push_back(point.x);
    flat.push_back(point.y);
    if (axes == 3) {
      flat.push_back(point.z);
    }
  }
  return toTypedArray(flat);
}

val fromCities(const Cities& cities) {
  val object = val::object();
  object.set("name", cities.name);
  object.set("metric", std::string(metricName(cities.metric)));
  object.set("count", cities.count);
  if (!cities.points.empty()) {
    object.set("coordinates", fromPoints(cities.points, axesOf(cities.metric)));
  }
  if (cities.metric == Metric::Matrix) {
    object.set("weights", toTypedArray(cities.weights));
  }
  if (cities.oneWay) {
    object.set("oneWay", true);
  }
  return object;
}

Cities toCities(const val& object) {
  const Metric metric = toNamed(object["metric"], metricNamed);
  checkCount(metric, toNumber<std::int64_t>(object["count"]));
  Cities cities;
  cities.metric = metric;
  cities.count = toNumber<City>(object["count"]);
  cities.weights = toVector<double>(object["weights"]);
  cities.oneWay = object["oneWay"].isTrue();
  const auto flat = toVector<double>(object["coordinates"]);
  const auto axes = static_cast<std::size_t>(axesOf(metric));
  cities.points.reserve(flat.size() / axes);
  for (std::size_t i = 0; i + axes <= flat.size(); i += axes) {
    cities.points.push_back({flat[i], flat[i + 1], axes == 3 ? flat[i + 2] : 0});
  }
  return cities;
}

MethodKind toMethod(const val& name) { return toNamed(name, methodNamed); }

FormulaKind toFormulaKind(const val& name) {
  using enum FormulaKind;
  return toEnum<FormulaKind>(name, {{"heat", Heat}, {"accept", Accept}, {"merit", Merit}, {"move", Move}});
}

Route toRoute(const val& settings) {
  const auto end = [&](const char* key) {
    const std::optional<City> number = toOptional<City>(settings[key]);
    return number ? std::optional(*number - 1) : std::nullopt;
  };
  return {settings["route"].strictlyEquals(val("open")), end("first"), end("last")};
}

Settings toSettings(const val& object, const val& start) {
  Settings settings;
  settings.method = toMethod(object["method"]);
  settings.seed = toNumber<std::uint32_t>(object["seed"]);
  settings.rules = toEnum<Rules>(object["rules"], {{"refined", Rules::Refined}, {"printed", Rules::Printed}});
  settings.guide = toEnum<Guide>(object["guide"], {{"merit", Guide::Merit}, {"uniform", Guide::Uniform}});
  settings.cooling =
      toEnum<Cooling>(object["cooling"], {{"geometric", Cooling::Geometric}, {"lundy-mees", Cooling::LundyMees}});
  settings.fitAlpha = !object["alpha"].isNumber();
  settings.alpha = toOptional<double>(object["alpha"]).value_or(settings.alpha);
  settings.beta = toNumber<double>(object["beta"]);
  settings.t0 = toOptional<double>(object["t0"]);
  settings.tau = toNumber<double>(object["tau"]);
  settings.iterations = toOptional<Iteration>(object["iterations"]);
  settings.fitPatience = !object["patience"].isNumber();
  settings.patience = toOptional<Iteration>(object["patience"]).value_or(settings.patience);
  settings.focus = toNumber<int>(object["focus"]);
  settings.passes = toNumber<int>(object["passes"]);
  settings.k = toNumber<int>(object["k"]);
  settings.budget = toOptional<Iteration>(object["budget"]);
  settings.tuning = toNumber<int>(object["tuning"]);
  settings.heat = toText(object["heat"]);
  settings.accept = toText(object["accept"]);
  settings.merit = toText(object["merit"]);
  settings.move = toText(object["move"]);
  settings.p = toOptional<double>(object["p"]).value_or(settings.p);
  settings.route = toRoute(object);
  settings.start = toVector<City>(start);
  return settings;
}

std::vector<Event> toEvents(const val& array) {
  std::vector<Event> events(array["length"].as<std::size_t>());
  for (std::size_t i = 0; i < events.size(); ++i) {
    const val object = array[i];
    Event& event = events[i];
    event.iteration = toNumber<Iteration>(object["at"]);
    event.kind = toEventKind(object["kind"]);
    if (event.kind == EventKind::Switch) {
      event.method = toMethod(object["method"]);
    }
    event.temperature = toOptional<double>(object["temperature"]).value_or(0);
    event.city = toOptional<City>(object["city"]).value_or(0);
    event.place = {toOptional<double>(object["x"]).value_or(0), toOptional<double>(object["y"]).value_or(0)};
  }
  return events;
}

Symmetrize toSymmetrize(const val& name) {
  using enum Symmetrize;
  return toEnum<Symmetrize>(name, {{"refuse", Refuse}, {"mean", Mean}, {"min", Min}, {"max", Max}, {"keep", Keep}});
}

Pattern toPattern(const val& name) {
  using enum Pattern;
  return toEnum<Pattern>(
      name, {{"random", Random}, {"clusters", Clusters}, {"circle", Circle}, {"grid", Grid}, {"oneway", OneWay}});
}

} // namespace recocido::bindings
