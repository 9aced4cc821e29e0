#include "recocido/methods/chained/one_way.hpp"

#include <utility>

#include "recocido/graph/legs.hpp"

namespace recocido {
namespace {

/// While it lasts, a search is of the doubled instance, and has no exposure.
class DoubledSearch {
public:
  DoubledSearch(Search& search, SharedInstance doubled) : search_(&search), instance_(std::move(doubled)) { swap(); }
  DoubledSearch(const DoubledSearch&) = delete;
  DoubledSearch& operator=(const DoubledSearch&) = delete;
  ~DoubledSearch() { swap(); }

private:
  void swap() {
    std::swap(search_->instance, instance_);
    std::swap(search_->exposure, exposure_);
  }

  Search* search_;
  SharedInstance instance_;
  Exposure* exposure_ = nullptr;
};

} // namespace

OneWayChained::OneWayChained(const Search& search, const Tours& tours) : doubled_(doubled(search.instance)) {
  const Doubling& doubling = *doubled_->doubling();
  Search start(doubled_, 0);
  start.bestLength = search.bestLength;
  chained_ = std::make_unique<Chained>(start, oneWayTuning(),
                                       Tours{doubling.toNodes(tours.current), doubling.toNodes(tours.best)});
}

OneWayChained::OneWayChained(SharedInstance doubled, std::unique_ptr<Method> chained)
    : doubled_(std::move(doubled)), chained_(std::move(chained)) {}

std::unique_ptr<Method> OneWayChained::clone() const {
  return std::make_unique<OneWayChained>(OneWayChained(doubled_, chained_->clone()));
}

double OneWayChained::estimateT0(const Search& /*search*/, const Settings& /*settings*/) const {
  return oneWayTuning().heat * legSpacing(*doubled_->doubling()) * doubled_->unit();
}

void OneWayChained::iterate(Search& search, Iteration count, Step* step) {
  if (search.exposure == nullptr) {
    iterateDoubled(search, count, step);
    return;
  }
  for (; count > 0 && search.stop == Stop::Running; --count) {
    Step unasked;
    Step& made = step != nullptr ? *step : unasked;
    iterateDoubled(search, 1, &made);
    if (made.accepted) {
      search.exposure->exchange(made.move.removed, made.move.added, search.iteration - 1);
      search.exposure->exchange(made.repair.removed, made.repair.added, search.iteration - 1);
    }
  }
}

void OneWayChained::iterateDoubled(Search& search, Iteration count, Step* step) {
  const DoubledSearch during(search, doubled_);
  chained_->iterate(search, count, step);
  if (step == nullptr) {
    return;
  }
  for (std::vector<Edge>* edges :
       {&step->move.removed, &step->move.added, &step->repair.removed, &step->repair.added}) {
    for (Edge& edge : *edges) {
      edge = doubled_->doubling()->legOf(edge.from, edge.to);
    }
  }
}

Tour OneWayChained::tour() const { return doubled_->doubling()->toRing(chained_->tour()); }

Tour OneWayChained::bestTour() const { return doubled_->doubling()->toRing(chained_->bestTour()); }

std::unique_ptr<Method> makeChained(const Search& search, const Settings& settings, Tours tours) {
  const Tuning& tuning = tuningOf(settings.tuning);
  if (search.instance->oneWay()) {
    return std::make_unique<OneWayChained>(search, tours);
  }
  return std::make_unique<Chained>(search, tuning, std::move(tours));
}

} // namespace recocido
