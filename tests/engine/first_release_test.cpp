// A program written against version 1.0, which includes each of its top-level headers by its path of that time.
// It must compile and pass as it is.

#include "catch.hpp"

#include "recocido/block.hpp"
#include "recocido/bound/held_karp.hpp"
#include "recocido/chained/account.hpp"
#include "recocido/chained/chained.hpp"
#include "recocido/chained/pieces.hpp"
#include "recocido/chained/survey.hpp"
#include "recocido/cities.hpp"
#include "recocido/edit.hpp"
#include "recocido/event.hpp"
#include "recocido/generators.hpp"
#include "recocido/history.hpp"
#include "recocido/initial_temperature.hpp"
#include "recocido/input_error.hpp"
#include "recocido/instance.hpp"
#include "recocido/kept_tour.hpp"
#include "recocido/merit.hpp"
#include "recocido/method.hpp"
#include "recocido/metric.hpp"
#include "recocido/portable_math.hpp"
#include "recocido/random.hpp"
#include "recocido/reversal.hpp"
#include "recocido/roulette.hpp"
#include "recocido/run.hpp"
#include "recocido/scanner.hpp"
#include "recocido/search.hpp"
#include "recocido/settings.hpp"
#include "recocido/sketch.hpp"
#include "recocido/step.hpp"
#include "recocido/symmetrize.hpp"
#include "recocido/thermostat.hpp"
#include "recocido/tour.hpp"
#include "recocido/tsplib.hpp"
#include "recocido/tsplib_comments.hpp"
#include "recocido/tsplib_sections.hpp"
#include "recocido/types.hpp"

using namespace recocido;

TEST_CASE("version 1.0: a run, with events and a history") {
  const SharedInstance instance = makeInstance(generate(Pattern::Clusters, 30, 2));
  Settings settings;
  settings.seed = 7;
  settings.alpha = 0.995;
  settings.patience = 2'000;
  checkSettings(settings);
  Run run(instance, settings, {{500, EventKind::Switch, MethodKind::Merit}});
  CHECK(run.t0() == estimatePaperT0(*instance, settings));
  CHECK(dynamic_cast<const BlockReversal*>(run.method()) != nullptr);
  const std::vector<Sample> samples = advanceRecording(run, 600);
  CHECK(samples.size() == 600);
  CHECK(run.lastStep()->kind == StepKind::Block);
  const MeritSchedule schedule = dynamic_cast<const MeritGuided&>(*run.method()).schedule();
  CHECK(schedule.pass == 1);
  run.finish();
  CHECK(run.search().stop == Stop::Stale);
  CHECK(run.search().iteration == 16'883);
  CHECK(run.search().bestLength == 1'211'691'351'463);
}

TEST_CASE("version 1.0: the parts, used by hand") {
  const TsplibFile file = readTsplib("TYPE: TSP\nDIMENSION: 5\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"
                                     "1 0 0\n2 30 40\n3 30 0\n4 0 40\n5 0 20\n");
  const SharedInstance instance = makeInstance(file.cities);
  const Tour tour = fileOrder(5);
  CHECK(metricName(instance->metric()) == "EUC_2D");
  CHECK(isEditable(instance->metric()));
  CHECK(drawing(*instance)[1] == Point{30, 40});
  CHECK(reversalDelta(*instance, tour, Block{1, 2}) == -40);
  CHECK(Roulette(instance).merit(0, 4) > Roulette(instance).merit(0, 1));
  CHECK(foldMatrix({0, 1, 3, 0}, 2, Symmetrize::Mean).weights == std::vector<double>{2});
  CHECK(Scanner("12 x").number() == 12);
  CHECK_FALSE(TsplibComments().exactMetric());
  CHECK(KeptTour().empty());
  CHECK(portable::exp(0) == 1);
  CHECK_THROWS_AS(checkTour({0, 0}, 2), InputError);
  CHECK(Pieces().all().size() == 1);
  CHECK(Survey(instance, tuningOf(1)).greedy({}).size() == 5);

  Search search(instance, 1);
  search.length = search.bestLength = tourLength(*instance, tour);
  BlockReversal reversal(search, Tours{tour, tour});
  reversal.begin(search, {});
  reversal.iterate(search, 200, nullptr);
  CHECK(search.bestLength == 140);
  CHECK(makeMethod(MethodKind::Chained, search, {}, {reversal.tour(), reversal.bestTour()})->tour() == reversal.tour());
}
