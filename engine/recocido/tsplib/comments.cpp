#include "recocido/tsplib/comments.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/tsplib/scanner.hpp"

namespace recocido {
namespace {

[[noreturn]] void refuseComments() {
  refuse("the recocido comments do not fit the data; delete them if the file was edited");
}

double numberIn(std::string_view token) {
  const std::optional<double> value = parseNumber(token);
  if (!value) {
    refuseComments();
  }
  return *value;
}

/// Calls `visit` with each word of `lines` and its index. There must be `count` of them.
template <typename Visit> void forEachWord(const std::vector<std::string_view>& lines, std::size_t count, Visit visit) {
  std::size_t index = 0;
  for (std::string_view rest : lines) {
    while (!rest.empty()) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      if (index == count) {
        refuseComments();
      }
      visit(word, index++);
    }
  }
  if (index != count) {
    refuseComments();
  }
}

} // namespace

void TsplibComments::read(std::string_view comment) {
  constexpr std::string_view cityPrefix = "recocido city ";
  constexpr std::string_view equals = " = ";
  const std::size_t split = comment.find(equals);
  if (split == std::string_view::npos) {
    return;
  }
  const std::string_view key = comment.substr(0, split);
  const std::string_view value = comment.substr(split + equals.size());
  if (key == "recocido distance" && (value == "plane" || value == "sphere")) {
    unroundedMetric_ = metricNamed(value);
  } else if (key == "recocido exact") {
    exactMetric_ = metricNamed(value);
  } else if (key == "recocido decimals") {
    decimals_ = value;
  } else if (key == "recocido points") {
    points_.push_back(value);
  } else if (key == "recocido weights") {
    weights_.push_back(value);
  } else if (key.starts_with(cityPrefix)) {
    const double number = parseNumber(key.substr(cityPrefix.size())).value_or(0);
    if (number >= 1 && number <= maxCities) {
      const auto count = static_cast<std::size_t>(number);
      names_.resize(std::max(names_.size(), count));
      names_[count - 1] = value;
    }
  }
}

void TsplibComments::restore(Cities& cities, std::vector<Point> display) const {
  const bool isMatrix = cities.metric == Metric::Matrix;
  const bool isUnrounded = unroundedMetric_ && dimensions(cities.metric) == 2;
  if (isUnrounded) {
    cities.metric = *unroundedMetric_;
  }
  if ((isUnrounded || isMatrix) && !display.empty()) {
    cities.points = std::move(display);
  }
  if (!exactMetric_) {
    return;
  }
  if (isMatrix != (exactMetric_ == Metric::Matrix)) {
    refuseComments();
  }
  cities.metric = *exactMetric_;
  if (isMatrix) {
    restoreWeights(cities);
  }
  if (!isMatrix || !points_.empty()) {
    restorePoints(cities);
  }
}

void TsplibComments::restorePoints(Cities& cities) const {
  const std::size_t axes = dimensions(cities.metric) == 3 ? 3 : 2;
  cities.points.assign(static_cast<std::size_t>(cities.count), Point{});
  forEachWord(points_, axes * cities.points.size(), [&](std::string_view word, std::size_t index) {
    Point& point = cities.points[index / axes];
    const std::array<double*, 3> coordinates{&point.x, &point.y, &point.z};
    *coordinates.at(index % axes) = numberIn(word);
  });
}

void TsplibComments::restoreWeights(Cities& cities) const {
  constexpr std::size_t longestPower = 4;
  if (decimals_.size() > longestPower) {
    refuseComments();
  }
  // Read as text, a weight is rounded once, to the number that it was written from.
  const std::string power =
      decimals_.starts_with('-') ? "e" + std::string(decimals_.substr(1)) : "e-" + std::string(decimals_);
  const auto restoreWeight = [&](std::string_view word, std::size_t index) {
    double& weight = cities.weights[index];
    if (weight != std::floor(weight) || weight > 1e15) {
      refuseComments();
    }
    weight =
        word.starts_with('.') ? numberIn(std::to_string(std::llround(weight)).append(word) + power) : numberIn(word);
  };
  if (!weights_.empty()) {
    forEachWord(weights_, cities.weights.size(), restoreWeight);
    return;
  }
  for (std::size_t index = 0; index < cities.weights.size(); ++index) {
    restoreWeight(".", index);
  }
}

std::vector<std::string> TsplibComments::names(City count) && {
  names_.resize(names_.empty() ? 0 : static_cast<std::size_t>(count));
  return std::move(names_);
}

} // namespace recocido
