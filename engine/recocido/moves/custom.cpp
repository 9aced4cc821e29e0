#include "recocido/moves/custom.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "recocido/graph/nearest.hpp"
#include "recocido/problem/route.hpp"
#include "recocido/problem/tour.hpp"

namespace recocido {
namespace {

/// On an open route, the same ring with the dummy city first and the stops in the user's order.
Tour inUsersOrder(const Instance& instance, Tour ring) {
  // A one-way ring is already in that order, and must not be turned round.
  if (instance.withoutDummy() && instance.oneWay()) {
    return fromFirstCity(std::move(ring));
  }
  return instance.withoutDummy() ? toRing(toStops(std::move(ring), instance.route()), instance.route()) : ring;
}

[[gnu::noinline]] Length priceOnDraft(const Draft& draft, const Action& action, const Instance& instance) {
  return rewiringOf(draft, action).price(instance);
}

} // namespace

/// Carries out a move's own words, for one proposal.
class CustomMove::Host {
public:
  Host(const CustomMove& move, Random& random)
      : proposal{&move}, move_(move), random_(random), stops_(move.cities() - move.skipped_) {}

  [[gnu::always_inline]] double operator()(Formula::Operation operation, double a, double b, double c) {
    using Operation = Formula::Operation;
    if (operation == Operation::Random) {
      return draw(std::floor(a), std::floor(b));
    }
    if (operation == Operation::Fraction) {
      return random_.unit();
    }
    if (!std::isfinite(a) || !std::isfinite(b) || !std::isfinite(c)) {
      failed = failed || operation >= Operation::Reverse;
      return arithmetic::notANumber;
    }
    const City i = positionOf(a);
    if (operation == Operation::Near) {
      return nearTo(i, b);
    }
    const City j = positionOf(b);
    if (operation == Operation::Dist) {
      const Instance& instance = *move_.instance_;
      return i == j ? 0 : static_cast<double>(instance.distance(draft()[i], draft()[j])) * instance.unit();
    }
    if (operation == Operation::Reverse) {
      reverse(i, j);
    } else if (operation == Operation::Swap) {
      swapAt(std::min(i, j), std::max(i, j));
    } else {
      shift(i, j, positionOf(c));
    }
    return 0;
  }

  [[nodiscard]] bool movesFixedEnd() const {
    const Route& route = move_.instance_->route();
    return (route.first && draft()[1] != move_.tour_[1]) || (route.last && draft()[stops_] != move_.tour_[stops_]);
  }

  Proposal proposal;
  bool failed = false;
  bool sawBadRank = false;

private:
  [[nodiscard]] Draft draft() const { return move_.draftAfter(proposal.count); }

  /// The user's positions count from 1, are rounded down, and wrap round.
  [[nodiscard]] City positionOf(double number) const {
    if (number < 1 || number >= stops_ + 1) {
      const double whole = std::floor(number);
      const City rest =
          std::abs(whole) < 1e9 ? static_cast<City>(whole) % stops_ : static_cast<City>(std::fmod(whole, stops_));
      number = rest > 0 ? rest : rest + stops_;
    }
    return static_cast<City>(number) - 1 + move_.skipped_;
  }

  double draw(double a, double b) {
    const double count = std::abs(b - a) + 1;
    if (count < 2e9) {
      return std::min(a, b) + random_.below(static_cast<std::int32_t>(count));
    }
    return std::isfinite(count) ? std::min(a, b) + std::floor(count * random_.unit()) : arithmetic::notANumber;
  }

  double nearTo(City position, double rank) {
    if (rank < 1 || rank >= Formula::mostNeighbours + 1) {
      sawBadRank = true;
      return arithmetic::notANumber;
    }
    const City city = draft()[position] - move_.skipped_;
    const City near =
        (*move_.nearest_)[city * move_.nearCount_ + std::min(static_cast<int>(rank), move_.nearCount_) - 1];
    return draft().positionOf(near + move_.skipped_) + 1 - move_.skipped_;
  }

  [[nodiscard]] Block from(City first, City last) const {
    return {first, last >= first ? last - first + 1 : last - first + 1 + move_.cities()};
  }

  /// A stretch that wraps round an open route holds the dummy city. Acting on the rest gives the same ring.
  [[nodiscard]] bool holdsDummy(City i, City j) const { return move_.skipped_ > 0 && i > j; }

  void reverse(City i, City j) { add({StepKind::Block, holdsDummy(i, j) ? Block{j + 1, i - j - 1} : from(i, j)}); }

  void swapAt(City low, City high) {
    add({StepKind::Swap, high - low == move_.cities() - 1 ? from(high, low) : from(low, high)});
  }

  void shift(City i, City j, City k) {
    const City size = from(i, j).size;
    if (from(i, k).size <= size || from(k, i).size == 2) {
      return;
    }
    if (holdsDummy(i, j)) {
      add({StepKind::Insertion, from(j + 1, i - 1), k - j});
    } else if (k < i && i <= j) {
      add({StepKind::Insertion, from(k + 1, j), i - k - 1});
    } else {
      add({StepKind::Insertion, from(i, k), size});
    }
  }

  [[gnu::always_inline]] [[nodiscard]] Length price(const Action& action) const {
    // The commonest proposal is a single reversal, and the tour itself is quicker to read than a draft.
    if (proposal.count == 0 && action.kind == StepKind::Block && action.span.size < move_.cities()) {
      return rewiringOf(move_.tour_, action.span).price(*move_.instance_);
    }
    return priceOnDraft(draft(), action, *move_.instance_);
  }

  void add(const Action& action) {
    if (action.span.size > 1) {
      proposal.delta += price(action);
      move_.actions_[proposal.count++] = action;
    }
  }

  const CustomMove& move_;
  Random& random_;
  City stops_;
};

CustomMove::CustomMove(const SharedInstance& instance, Tour tour, const Settings& settings)
    : MoveOn(instance, inUsersOrder(*instance, std::move(tour)), settings), skipped_(instance->withoutDummy() ? 1 : 0),
      formula_(FormulaKind::Move, settings.move, {static_cast<double>(cities() - skipped_)}) {
  if (formula_.uses(Formula::Operation::Near)) {
    const Instance& real = skipped_ > 0 ? *instance->withoutDummy() : *instance;
    nearCount_ = std::min(Formula::mostNeighbours, real.size() - 1);
    nearest_ = std::make_shared<const std::vector<City>>(nearestCities(real, nearCount_));
  }
}

void CustomMove::useFormula(const Settings& settings, const FormulaConstants& constants) {
  formula_ = Formula(FormulaKind::Move, settings.move, constants);
}

InputError CustomMove::failureAt(Iteration step) const {
  std::vector<std::string> values{recocido::describe(step), formula_.describeValues()};
  if (failure_ == Failure::Rank) {
    return InputError("the move formula asks near(i, k) for a k outside 1 to 16 at step {0}, with {1}", values);
  }
  return InputError("the move formula gives a position that is no finite number at step {0}, with {1}", values);
}

CustomMove::Proposal CustomMove::propose(Random& random) const {
  Host host(*this, random);
  formula_.run(host);
  if (host.failed) {
    failure_ = host.sawBadRank ? Failure::Rank : Failure::Position;
  }
  if (host.failed || (skipped_ > 0 && host.movesFixedEnd())) {
    return {this};
  }
  return host.proposal;
}

void CustomMove::apply(Proposal proposal) {
  for (int i = 0; i < proposal.count; ++i) {
    const auto [kind, span, head] = actions_[i];
    if (kind == StepKind::Insertion) {
      tour_.reverse({span.start, head});
      tour_.reverse({wrap(span.start + head), span.size - head});
      tour_.reverse(span);
    } else if (kind == StepKind::Block && span.size < cities()) {
      tour_.reverse(span);
    } else {
      tour_.swapAt(span.start, wrap(span.start + span.size - 1));
      if (kind == StepKind::Block) {
        // A Block leaves a city out, so the whole tour is reversed as its two ends and the rest.
        tour_.reverse({wrap(span.start + 1), span.size - 2});
      }
    }
  }
}

void CustomMove::listEdges(Proposal proposal, Exchange& exchange) const {
  const auto note = [](Edge edge, std::vector<Edge>& list, std::vector<Edge>& opposite) {
    const auto same = std::find_if(opposite.begin(), opposite.end(),
                                   [edge](Edge other) { return other == edge || other == Edge{edge.to, edge.from}; });
    if (same == opposite.end()) {
      list.push_back(edge);
    } else {
      opposite.erase(same);
    }
  };
  exchange.removed.clear();
  exchange.added.clear();
  exchange.delta = proposal.delta;
  for (int i = 0; i < proposal.count; ++i) {
    const Rewiring one = rewiringOf(draftAfter(i), actions_[i]);
    for (int edge = 0; edge < one.count; ++edge) {
      note(one.removed[edge], exchange.removed, exchange.added);
      note(one.added[edge], exchange.added, exchange.removed);
    }
  }
}

void CustomMove::Proposal::showTo(Exposure& exposure, Iteration iteration) const {
  for (int i = 0; i < count; ++i) {
    rewiringOf(move->draftAfter(i), move->actions_[i]).showTo(exposure, iteration);
  }
}

void CustomMove::describe(Proposal proposal, Step& step) const {
  listEdges(proposal, step.move);
  if (instance_->oneWay()) {
    directEdges(proposal, step.move);
  }
  step.block.clear();
  if (step.move.removed.empty() || proposal.count > 1) {
    step.kind = step.move.removed.empty() ? StepKind::Idle : StepKind::Compound;
    return;
  }
  const auto [kind, span, head] = actions_.front();
  step.kind = kind;
  if (kind == StepKind::Swap) {
    step.block = {tour_[span.start], cityAt(tour_, span.start + span.size - 1)};
  } else if (kind == StepKind::Block) {
    step.block = citiesOf(tour_, span);
  } else {
    // Either of the two stretches can be said to pass the other, and the shorter is the easier to see.
    step.block = citiesOf(tour_, 2 * head <= span.size ? Block{span.start, head}
                                                       : Block{wrap(span.start + head), span.size - head});
  }
}

std::vector<double> CustomMove::cutChances() const {
  const int samples = std::clamp(20 * cities(), 30'000, 100'000);
  const CustomMove copy = *this;
  Random random(0);
  Exchange exchange;
  std::vector<double> chances(static_cast<std::size_t>(cities()));
  for (int sample = 0; sample < samples; ++sample) {
    copy.listEdges(copy.propose(random), exchange);
    for (const auto [from, to] : exchange.removed) {
      const City position = tour_.positionOf(from);
      chances[cityAt(tour_, position + 1) == to ? position : tour_.positionOf(to)] += 1.0 / samples;
    }
  }
  return chances;
}

} // namespace recocido
