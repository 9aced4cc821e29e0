#include "recocido/problem/instance.hpp"

#include <algorithm>
#include <utility>

#include "recocido/core/portable_math.hpp"
#include "recocido/problem/doubling.hpp"
#include "recocido/problem/precision.hpp"

namespace recocido {
namespace {

// Looking a distance up is faster than a square root while the table fits in the cache, and faster than trigonometry up
// to a much larger size.
constexpr City largestFlatTable = 320;
constexpr City largestGeographicTable = 1'200;

std::pair<Point, Point> bounds(const std::vector<Point>& points) {
  Point low = points.front();
  Point high = low;
  for (const Point& point : points) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y)};
  }
  return {low, high};
}

} // namespace

Instance::Instance(Cities cities) : cities_(std::move(cities)) {
  checkCities(cities_);
  if (metric() == Metric::Plane || metric() == Metric::Euc2d) {
    firstInPlane_ = 0;
  }
  for (City city = 0; oneWay() && city < size(); ++city) {
    cities_.weights[weightIndex(cities_, city, city)] = 0;
  }
  if (metric() == Metric::Matrix) {
    decimals_ = matrixDecimals(cities_);
  } else {
    embed();
  }
  unit_ = portable::powerOfTen(-decimals_);
  if (oneWay()) {
    tabulateOneWay();
  } else if (metric() == Metric::Matrix ||
             size() <= (isGeographic(metric()) ? largestGeographicTable : largestFlatTable)) {
    tabulate();
  }
}

Instance::Instance(SharedInstance instance, const Route& route)
    : cities_{"", instance->metric(), instance->size() + 1, {}, {}, instance->oneWay()},
      embedding_(instance->embedding_), decimals_(instance->decimals_), unit_(instance->unit_),
      firstInPlane_(std::max(instance->firstInPlane_, 1)), withoutDummy_(std::move(instance)), route_(route) {
  // The dummy city's distance is twice the longest possible route, capped so that sums of a few cannot overflow.
  dummyDistance_ = 2 * size() * std::min(withoutDummy_->diameter(), (Length{1} << 58U) / size());
  toll_ = size() == 2 && !oneWay() ? 2 * distanceToDummy(1)
                                   : (route.first ? 0 : dummyDistance_) + (route.last ? 0 : dummyDistance_);
  if (!embedding_.empty()) {
    embedding_.insert(embedding_.begin(), Point{});
  }
  if (oneWay()) {
    tabulateOneWayRing();
  } else if (withoutDummy_->tableSide_ > 0) {
    tabulate();
  }
}

Instance::Instance(std::shared_ptr<const Doubling> doubling)
    : cities_{"", Metric::Matrix, doubling->size(), {}, {}}, decimals_(doubling->rings().decimals_),
      unit_(doubling->rings().unit_), doubling_(std::move(doubling)) {}

Length Instance::computeDistance(City a, City b) const {
  if (doubling_) {
    return doubling_->distance(a, b);
  }
  return isDummyEdge(a, b) ? distanceToDummy(a + b) : measure(metric(), embedding_[a], embedding_[b]);
}

Length Instance::distanceToDummy(City city) const {
  return route_.first == city - 1 || route_.last == city - 1 ? 0 : dummyDistance_;
}

Length Instance::diameter() const {
  if (doubling_) {
    return doubling_->diameter();
  }
  // A matrix is scanned in full. For coordinates, the triangle inequality gives twice the furthest distance from city
  // 0.
  const City rows = metric() == Metric::Matrix ? size() : 1;
  Length longest = 0;
  for (City a = 0; a < rows; ++a) {
    for (City b = oneWay() ? 0 : a + 1; b < size(); ++b) {
      longest = std::max(longest, distance(a, b));
    }
  }
  // An X-ray metric wraps its angle only once, so it can break the triangle inequality by up to a full turn.
  constexpr Length fullTurn = 36'000;
  const bool isXray = metric() == Metric::Xray1 || metric() == Metric::Xray2;
  return rows > 1 ? longest + 1 : 2 * (longest + 1 + (isXray ? fullTurn : 0));
}

void Instance::embed() {
  embedding_ = cities_.points;
  if (metric() == Metric::Plane) {
    const auto [low, high] = bounds(embedding_);
    decimals_ = mostDecimals(std::max(high.x - low.x, high.y - low.y), 1e12);
    const double scale = portable::powerOfTen(decimals_);
    for (Point& point : embedding_) {
      point = {(point.x - low.x) * scale, (point.y - low.y) * scale};
    }
  } else if (isGeographic(metric())) {
    decimals_ = metric() == Metric::Sphere ? sphereDecimals : 0;
    for (Point& point : embedding_) {
      point = onUnitSphere(metric(), point);
    }
  } else if (dimensions(metric()) == 2) {
    for (Point& point : embedding_) {
      point.z = 0;
    }
  }
}

void Instance::tabulate() {
  const auto side = static_cast<std::size_t>(size());
  const double scale = portable::powerOfTen(decimals_);
  const auto entry = [&](City a, City b) -> Length {
    if (withoutDummy_) {
      return b == dummy ? distanceToDummy(a) : withoutDummy_->distance(a - 1, b - 1);
    }
    return metric() == Metric::Matrix ? std::llround(cities_.weights[triangleIndex(a, b)] * scale) : distance(a, b);
  };
  table_.resize(side * side);
  for (City a = 1; a < size(); ++a) {
    for (City b = 0; b < a; ++b) {
      table_[a * side + b] = table_[b * side + a] = bitCast<double>(entry(a, b));
    }
  }
  tableSide_ = side;
}

void Instance::tabulateOneWay() {
  const double scale = portable::powerOfTen(decimals_);
  table_ = std::exchange(cities_.weights, {});
  for (double& entry : table_) {
    entry = bitCast<double>(Length{std::llround(entry * scale)});
  }
  tableSide_ = static_cast<std::size_t>(size());
}

void Instance::tabulateOneWayRing() {
  tableSide_ = static_cast<std::size_t>(size());
  table_.resize(tableSide_ * tableSide_);
  const std::size_t stops = tableSide_ - 1;
  for (City stop = 0; stop + 1 < size(); ++stop) {
    double* const row = &table_[(stop + 1) * tableSide_];
    table_[stop + 1] = bitCast<double>(route_.first == stop ? 0 : dummyDistance_);
    row[dummy] = bitCast<double>(route_.last == stop ? 0 : dummyDistance_);
    std::copy_n(&withoutDummy_->table_[stop * stops], stops, row + 1);
  }
}

double Instance::toUserUnits(Length length) const {
  // Dividing by an exact power gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
  const auto units = static_cast<double>(length);
  return decimals_ > 0 ? units / portable::powerOfTen(decimals_) : units * portable::powerOfTen(-decimals_);
}

} // namespace recocido
