#include "catch.hpp"

#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

Event switchTo(MethodKind method, Iteration at) {
  return {.iteration = at, .kind = EventKind::Switch, .method = method};
}

Event edit(EventKind kind, Iteration at, City city, Point place = {}) {
  return {.iteration = at, .kind = kind, .city = city, .place = place};
}

} // namespace

TEST_CASE("a switch keeps the tour, the temperature and the random stream") {
  const MethodKind next = GENERATE(MethodKind::Merit, MethodKind::Chained);
  Run plain(scattered(30), {});
  Run switched(scattered(30), {}, {switchTo(next, 800)});
  plain.advance(800);
  switched.advance(800);
  CHECK(switched.methodKind() == next);
  CHECK(sameState(plain, switched));
  plain.advance(50);
  switched.advance(50);
  CHECK_FALSE(sameState(plain, switched));
}

TEST_CASE("hold, release, quench and reheat set the temperature") {
  Run run(scattered(30), settingsFor(GENERATE(MethodKind::Reversal, MethodKind::Merit)),
          {{.iteration = 10, .kind = EventKind::Hold, .temperature = 77},
           {.iteration = 300, .kind = EventKind::Release},
           {.iteration = 400, .kind = EventKind::Quench},
           {.iteration = 500, .kind = EventKind::Reheat}});
  run.advance(300);
  CHECK(temperatureOf(run) == 77);
  run.advance(1);
  CHECK(temperatureOf(run) == 77 * 0.999);
  run.advance(99);
  const Iteration climbs = run.search().climbs;
  run.advance(99);
  CHECK(temperatureOf(run) == 0);
  CHECK(run.search().climbs == climbs);
  run.advance(1);
  CHECK(temperatureOf(run) == run.t0());
}

TEST_CASE("a hold that is never released still ends") {
  Run run(scattered(5), {}, {{.iteration = 0, .kind = EventKind::Hold, .temperature = 1e6}});
  run.advance(2 * Thermostat::longestHold);
  CHECK(run.done());
  CHECK(run.search().iteration > Thermostat::longestHold);
}

TEST_CASE("a reheat wakes a frozen run, as a link with that event replays it") {
  Run live(scattered(12), {});
  live.finish();
  const std::vector<Event> events{{.iteration = live.search().iteration, .kind = EventKind::Reheat}};
  live.rescript(events);
  CHECK_FALSE(live.done());
  live.finish();
  Run replayed(scattered(12), {}, events);
  replayed.finish();
  CHECK(sameState(live, replayed));
}

TEST_CASE("edits keep a true tour of the cities as they become, down to one city and back") {
  std::vector<Event> events{edit(EventKind::Move, 1, 2, {-4000, 70})};
  events.insert(events.end(), 6, edit(EventKind::Remove, 2, 0));
  for (int i = 0; i < 8; ++i) {
    events.push_back(edit(EventKind::Add, i < 4 ? 2 : 3, 0, {100.0 * i, 37.0 * i * i}));
  }
  Run run(scattered(7), settingsFor(GENERATE(MethodKind::Reversal, MethodKind::Merit, MethodKind::Chained)), events);
  for (const City count : {7, 5, 9, 9}) {
    run.advance(1);
    REQUIRE(run.instance().size() == count);
    checkTour(run.tour(), count);
    CHECK(tourLength(run.instance(), run.tour()) == run.search().length);
    CHECK(tourLength(run.instance(), run.bestTour()) == run.search().bestLength);
    CHECK(run.search().bestLength <= run.search().length);
  }
}

TEST_CASE("an edit at iteration 0 is the same as starting from the edited cities") {
  Cities cities = generate(Pattern::Random, 10, 1);
  cities.points[3] = {1, 2};
  Run direct(makeInstance(cities), {});
  Run edited(scattered(10), {}, {edit(EventKind::Move, 0, 3, {1, 2})});
  direct.finish();
  edited.finish();
  CHECK(sameState(direct, edited));
}

TEST_CASE("a bad event is refused before the run starts, or leaves it as it was") {
  const auto refusal = [](const SharedInstance& instance, const std::vector<Event>& events) {
    return refusalOf([&] { return Run(instance, {}, events); });
  };
  CHECK(refusal(scattered(5), {edit(EventKind::Remove, 900, 5)}) ==
        "an edit names city 6, but the cities run from 1 to 5");
  CHECK(refusal(scattered(1), {edit(EventKind::Remove, 0, 0)}) == "there must be at least one city");
  CHECK_THAT(refusal(randomMatrix(5, 1), {edit(EventKind::Add, 9, 0)}), ContainsSubstring("two coordinates"));
  CHECK_THAT(refusal(scattered(5), {switchTo(MethodKind::Merit, 9), switchTo(MethodKind::Merit, 8)}),
             ContainsSubstring("out of order"));

  Run run(scattered(9), {});
  run.advance(5);
  Run untouched = run;
  CHECK_THROWS_AS(run.rescript({edit(EventKind::Move, 7, 99)}), InputError);
  run.finish();
  untouched.finish();
  CHECK(sameState(run, untouched));
}

TEST_CASE("an edit off the globe is refused, on either kind of map") {
  const SharedInstance map = fromPoints({{0, 0}, {1, 0}, {1, 1}, {0, 1}}, GENERATE(Metric::Sphere, Metric::Geo));
  const Iteration at = GENERATE(0, 10);
  const auto refusalOfEdit = [&](EventKind kind, Point place) {
    return refusalOf([&] { return Run(map, {}, {edit(kind, at, 1, place)}); });
  };
  CHECK(refusalOfEdit(EventKind::Add, {10, 500}) == "city 5 has the latitude 500, which is past 90");
  CHECK(refusalOfEdit(EventKind::Move, {-400, 0}) == "city 2 has the longitude -400, which is past 360");
  CHECK(refusalOfEdit(EventKind::Add, {180, -90}).empty());
}

TEST_CASE("a run says beforehand if its schedule can never cool it") {
  Settings settings;
  CHECK_FALSE(Run(scattered(20), settings).neverCools());
  settings.cooling = GENERATE(Cooling::Geometric, Cooling::LundyMees);
  settings.alpha = 1 - 1e-15;
  settings.beta = 1e-120;
  CHECK(Run(scattered(20), settings).neverCools());

  Settings changed = settings;
  changed.t0 = 0;
  CHECK_FALSE(Run(scattered(20), changed).neverCools());
  CHECK(Run(scattered(20), changed, {{.iteration = 5, .kind = EventKind::Hold, .temperature = 300}}).neverCools());
  changed = settings;
  changed.method = MethodKind::Chained;
  CHECK_FALSE(Run(scattered(20), changed).neverCools());
  CHECK(Run(scattered(20), changed, {switchTo(MethodKind::Merit, 5)}).neverCools());
  changed = settings;
  changed.iterations = 1'000'000'000;
  CHECK_FALSE(Run(scattered(20), changed).neverCools());
}
