#include "catch.hpp"

#include <cmath>

#include "recocido/core/portable_math.hpp"
#include "recocido/core/random.hpp"

using namespace recocido;

TEST_CASE("the portable functions agree with the C library to a few units in the last place") {
  Random random(1);
  double worst = 0;
  const auto compare = [&](double ours, double theirs, double scale) {
    worst = std::max(worst, std::abs(ours - theirs) / scale);
  };
  for (int i = 0; i < 20'000; ++i) {
    const double power = -700 * random.unit() * random.unit();
    const double turn = 40 * random.unit() - 20;
    const double leg = std::exp(20 * random.unit() - 10);
    compare(portable::exp(power), std::exp(power), std::exp(power));
    compare(portable::log(leg), std::log(leg), std::abs(std::log(leg)));
    compare(portable::sin(turn), std::sin(turn), 1);
    compare(portable::cos(turn), std::cos(turn), 1);
    compare(portable::angle(leg, 1), std::atan(leg), std::atan(leg));
  }
  CHECK(worst < 1e-15);
  CHECK(portable::exp(0) == 1);
  CHECK(portable::exp(-INFINITY) == 0);
  CHECK(portable::angle(0, 0) == 0);
  CHECK(portable::angle(1, 0) == Approx(portable::pi / 2).epsilon(1e-15));
}

TEST_CASE("bounded draws cover their range evenly") {
  Random random(2);
  std::vector<int> counts(7);
  for (int i = 0; i < 70'000; ++i) {
    ++counts.at(random.between(3, 9) - 3);
  }
  for (const int count : counts) {
    CHECK(count == Approx(10'000).margin(400));
  }
}
