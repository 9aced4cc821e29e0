#pragma once

#include "recocido/methods/chained/chained.hpp"

namespace recocido {

/// The chained method on one-way costs. It runs Chained on a Doubling of the instance, where no move can turn a stretch
/// of the tour round, and translates the tours and steps back. Every tuning gives the same run.
class OneWayChained final : public Method {
public:
  OneWayChained(const Search& search, const Tours& tours);

  [[nodiscard]] std::unique_ptr<Method> clone() const override;
  [[nodiscard]] double estimateT0(const Search& search, const Settings& settings) const override;
  void begin(Search& search, const Settings& settings) override { chained_->begin(search, settings); }
  void iterate(Search& search, Iteration count, Step* step) override;
  [[nodiscard]] Tour tour() const override;
  [[nodiscard]] Tour bestTour() const override;

private:
  OneWayChained(SharedInstance doubled, std::unique_ptr<Method> chained);

  void iterateDoubled(Search& search, Iteration count, Step* step);

  SharedInstance doubled_;
  std::unique_ptr<Method> chained_;
};

/// Chained or OneWayChained, as the instance requires.
std::unique_ptr<Method> makeChained(const Search& search, const Settings& settings, Tours tours);

} // namespace recocido
