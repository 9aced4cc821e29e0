#include "recocido/tsplib/sections.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "recocido/core/input_error.hpp"
#include "recocido/problem/cities.hpp"

namespace recocido {
namespace {

/// Which entries each row of a format lists. A triangle by columns is the opposite triangle by rows.
struct Format {
  std::string_view name;
  bool below;
  bool diagonal;
  bool above;
};

constexpr std::array<Format, 9> formats{{
    {"FULL_MATRIX", true, true, true},
    {"UPPER_ROW", false, false, true},
    {"LOWER_ROW", true, false, false},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_COL", true, false, false},
    {"LOWER_COL", false, false, true},
    {"UPPER_DIAG_COL", true, true, false},
    {"LOWER_DIAG_COL", false, true, true},
}};

bool atSectionEnd(const Scanner& scanner) {
  const std::string token = inCapitals(scanner.peek());
  return scanner.atEnd() || token == "EOF" || token.find("_SECTION") != std::string::npos;
}

double expectNumber(Scanner& scanner) {
  const int line = scanner.line();
  const std::string_view token = scanner.peek();
  const std::optional<double> value = scanner.number();
  if (!value) {
    refuse("line {0}: expected a number but found \"{1}\"", line, token);
  }
  return *value;
}

double expectFinite(Scanner& scanner) {
  const int line = scanner.line();
  const std::string_view token = scanner.peek();
  const double value = expectNumber(scanner);
  if (!std::isfinite(value)) {
    refuse("line {0}: expected a finite number but found \"{1}\"", line, token);
  }
  return value;
}

City expectCityNumber(Scanner& scanner) {
  const int line = scanner.line();
  const double value = expectFinite(scanner);
  if (value != std::floor(value) || std::abs(value) > 1e9) {
    refuse("line {0}: expected the number of a city but found {1}", line, value);
  }
  return static_cast<City>(value);
}

Point readPoint(Scanner& scanner, int dimensions, int line) {
  std::array<double, 3> coordinates{};
  for (int axis = 0; axis < dimensions; ++axis) {
    if (scanner.atLineStart() || scanner.atEnd()) {
      refuse("line {0}: expected a city's number and {1} coordinates, but the line is cut short", line, dimensions);
    }
    coordinates.at(axis) = expectFinite(scanner);
  }
  if (!scanner.atLineStart() && !atSectionEnd(scanner)) {
    refuse("line {0}: expected a city's number and {1} coordinates, but \"{2}\" follows them", line, dimensions,
           scanner.peek());
  }
  return {coordinates[0], coordinates[1], coordinates[2]};
}

void expectNoMore(const Scanner& scanner, City count) {
  if (parseNumber(scanner.peek())) {
    refuse("line {0}: there is more data than DIMENSION {1} allows", scanner.line(), count);
  }
}

} // namespace

std::vector<Point> readCoordinates(Scanner& scanner, City count, int dimensions, bool latitudeFirst) {
  std::vector<Point> points(static_cast<std::size_t>(count) + 1);
  std::vector<bool> seen(points.size());
  for (City read = 0; read < count; ++read) {
    const int line = scanner.line();
    if (atSectionEnd(scanner)) {
      refuse("line {0}: DIMENSION is {1}, but the coordinates end after {2} cities; is the file truncated?", line,
             count, read);
    }
    const City number = expectCityNumber(scanner);
    if (number < 0 || number > count || (number == 0 && seen.back()) || (number == count && seen.front())) {
      refuse("line {0}: city {1} does not fit DIMENSION {2}", line, number, count);
    }
    if (seen[number]) {
      refuse("line {0}: city {1} is listed twice", line, number);
    }
    seen[number] = true;
    points[number] = readPoint(scanner, dimensions, line);
    if (latitudeFirst && std::abs(points[number].x) > 90) {
      refuse("line {0}: expected a latitude from -90 to 90 but found {1}", line, points[number].x);
    }
  }
  expectNoMore(scanner, count);
  points.erase(seen.front() ? points.end() - 1 : points.begin());
  return points;
}

Triangle readWeights(Scanner& scanner, City count, std::string_view format, Symmetrize symmetrize) {
  std::vector<std::int32_t> gaps;
  return readWeights(scanner, count, format, symmetrize, {}, gaps);
}

Triangle readWeights(Scanner& scanner, City count, std::string_view format, Symmetrize symmetrize,
                     std::string_view noRoad, std::vector<std::int32_t>& gaps) {
  const auto layout =
      std::find_if(formats.begin(), formats.end(), [&](const Format& known) { return known.name == format; });
  if (layout == formats.end()) {
    refuse("line {0}: expected an EDGE_WEIGHT_FORMAT such as FULL_MATRIX or UPPER_ROW, but it is \"{1}\"",
           scanner.line(), format);
  }
  const bool isFull = layout->below && layout->above;
  const auto side = static_cast<std::size_t>(count);
  const std::size_t expected = triangleSize(count) * (isFull ? 2 : 1) + (layout->diagonal ? side : 0);
  std::vector<double> values(isFull ? side * side : triangleSize(count));
  std::size_t read = 0;
  for (City row = 0; row < count; ++row) {
    const City first = layout->below ? 0 : row + (layout->diagonal ? 0 : 1);
    const City end = layout->above ? count : row + (layout->diagonal ? 1 : 0);
    for (City column = first; column < end; ++column, ++read) {
      if (!noRoad.empty() && scanner.takeIf(noRoad)) {
        gaps.push_back(row * count + column);
        if (!isFull) {
          gaps.push_back(column * count + row);
        }
        continue;
      }
      const int line = scanner.line();
      std::optional<double> weight = scanner.number();
      if (!weight && atSectionEnd(scanner)) {
        refuse("line {0}: DIMENSION {1} needs {2} distances, but they end after {3}; is the file truncated?", line,
               count, expected, read);
      }
      weight = weight ? weight : expectNumber(scanner);
      if (row == column) {
        continue;
      }
      if (!std::isfinite(*weight) || *weight < 0) {
        refuse("line {0}: expected a finite distance that is not negative, but found {1}", line, *weight);
      }
      values[isFull ? read : triangleIndex(row, column)] = *weight;
    }
  }
  expectNoMore(scanner, count);
  if (!isFull) {
    return {std::move(values)};
  }
  if (symmetrize == Symmetrize::Keep) {
    return {{}, 0, std::move(values)};
  }
  Triangle triangle = foldMatrix(values, count, symmetrize);
  if (triangle.unequalPairs > 0) {
    triangle.unfolded = std::move(values);
  }
  return triangle;
}

Tour readTourSection(Scanner& scanner, City count) {
  Tour tour;
  std::vector<int> lines;
  // Two past the count hold a fault, even if one of them only closes the tour.
  while (!atSectionEnd(scanner) && tour.size() < static_cast<std::size_t>(count) + 2) {
    lines.push_back(scanner.line());
    const City number = expectCityNumber(scanner);
    if (number == -1) {
      break;
    }
    tour.push_back(number);
  }
  if (tour.size() == static_cast<std::size_t>(count) + 1 && tour.front() == tour.back()) {
    tour.pop_back();
  }
  const City first = std::find(tour.begin(), tour.end(), 0) == tour.end() ? 1 : 0;
  std::vector<bool> visited(static_cast<std::size_t>(count));
  for (std::size_t i = 0; i < tour.size(); ++i) {
    const City city = tour[i] - first;
    if (city < 0 || city >= count) {
      refuse("line {0}: expected a city from {1} to {2} in the tour but found {3}", lines[i], first, count - 1 + first,
             tour[i]);
    }
    if (visited[city]) {
      refuse("line {0}: the tour repeats city {1}", lines[i], tour[i]);
    }
    visited[city] = true;
    tour[i] = city;
  }
  const auto missed = std::find(visited.begin(), visited.end(), false);
  if (missed != visited.end()) {
    refuse("the tour misses city {0}", missed - visited.begin() + first);
  }
  return tour;
}

} // namespace recocido
