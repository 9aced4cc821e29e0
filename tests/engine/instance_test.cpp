#include "catch.hpp"

#include <cmath>

#include "recocido/problem/sketch.hpp"
#include "support.hpp"

using namespace recocido;
using namespace recocido::test;

namespace {

double fileOrderLength(const SharedInstance& instance) {
  return instance->toUserUnits(tourLength(*instance, fileOrder(instance->size())));
}

} // namespace

TEST_CASE("plane lengths keep their precision at any scale and offset") {
  const double scale = GENERATE(1e-30, 1e-3, 1.0, 1e10, 1e40);
  const SharedInstance square = fromPoints({{-scale, 0}, {0, scale}, {scale, 0}, {0, -scale}});
  CHECK(fileOrderLength(square) == Approx(4 * std::sqrt(2) * scale).epsilon(1e-10));
}

TEST_CASE("TSPLIB rounds halves up") { CHECK(fromPoints({{0, 0}, {2.5, 0}}, Metric::Euc2d)->distance(0, 1) == 3); }

TEST_CASE("sphere distances are great-circle kilometres, across the date line and to the antipode") {
  constexpr double degree = 6371.0088 * 3.141592653589793 / 180;
  const SharedInstance globe = fromPoints({{179.5, 0}, {-179.5, 0}, {-0.5, 0}, {12, 90}}, Metric::Sphere);
  CHECK(globe->toUserUnits(globe->distance(0, 1)) == Approx(degree).margin(1e-6));
  CHECK(globe->toUserUnits(globe->distance(0, 2)) == Approx(180 * degree).margin(1e-6));
  CHECK(globe->toUserUnits(globe->distance(1, 3)) == Approx(90 * degree).margin(1e-6));
}

TEST_CASE("a matrix of decimals adds up exactly") {
  CHECK(fileOrderLength(makeInstance({"", Metric::Matrix, 3, {}, {0.1, 0.2, 0.3}})) == 0.6);
}

TEST_CASE("short distances beside huge ones add up right, or the matrix is refused") {
  const auto ring = [](double side, double diagonal) {
    return makeInstance({"", Metric::Matrix, 4, {}, {side, diagonal, side, side, diagonal, side}});
  };
  CHECK(fileOrderLength(ring(0.6, 1e13)) == 2.4);
  CHECK(fileOrderLength(ring(0.25, 1e14)) == 1);
  CHECK(fileOrderLength(ring(1.0 / 3, 1e9)) == Approx(4.0 / 3).epsilon(1e-6));
  CHECK_THAT(refusalOf([&] { return ring(1e-9, 1e13); }),
             StartsWith("the distances run from 1e-09 to 10000000000000, too wide a range"));
  // Where thirteen digits are enough, the unit is the one that stored runs were made with.
  CHECK(ring(1.0 / 3, 1)->unit() == Approx(1e-13).scale(0));
}

TEST_CASE("bad cities are refused by name") {
  CHECK_THAT(refusalOf([] { return fromPoints({{0, 0}, {NAN, 1}}); }), StartsWith("city 2 has the coordinate"));
  CHECK(refusalOf([] { return fromPoints({{0, 91}}, Metric::Sphere); }) ==
        "city 1 has the latitude 91, which is past 90");
  CHECK(refusalOf([] { return makeInstance({"", Metric::Matrix, 2, {}, {-1}}); }) ==
        "the distance from city 1 to city 2 is negative: -1");
  CHECK(refusalOf([] { return generate(Pattern::Grid, 200'001, 1); }) == "200001 cities are past the limit of 200000");
}

TEST_CASE("a checksum follows the data and not the name") {
  Cities cities = generate(Pattern::Clusters, 20, 1);
  const std::string original = checksum(cities);
  cities.name = "another";
  CHECK(checksum(cities) == original);
  cities.points[19].y += 1e-9;
  CHECK(checksum(cities) != original);
}

TEST_CASE("a sketch of a plane matrix recovers its distances") {
  const SharedInstance plane = scattered(25);
  Cities matrix{"", Metric::Matrix, 25, {}, {}};
  for (City a = 1; a < 25; ++a) {
    for (City b = 0; b < a; ++b) {
      matrix.weights.push_back(plane->toUserUnits(plane->distance(a, b)));
    }
  }
  const std::vector<Point> points = drawing(*makeInstance(matrix));
  for (City a = 1; a < 25; ++a) {
    const double drawn = std::hypot(points[a].x - points[a - 1].x, points[a].y - points[a - 1].y);
    CHECK(drawn == Approx(matrix.weights[triangleIndex(a, a - 1)]).margin(0.5));
  }
  for (const Point& point : drawing(*makeInstance({"", Metric::Matrix, 4, {}, std::vector<double>(6)}))) {
    CHECK(std::isfinite(point.x + point.y));
  }
}
