#include "recocido/tsplib/reader.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

#include "recocido/core/input_error.hpp"
#include "recocido/tsplib/comments.hpp"
#include "recocido/tsplib/sections.hpp"

namespace recocido {
namespace {

std::string firstWord(std::string_view value) { return inCapitals(value.substr(0, value.find_first_of(" \t"))); }

bool isSection(std::string_view keyword) { return keyword.ends_with("_SECTION"); }

template <std::size_t Count> bool isAmong(std::string_view word, const std::array<std::string_view, Count>& words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

// The matrix, and not the type, decides whether the costs are one-way.
constexpr std::array<std::string_view, 7> types{"TSP", "STSP", "ATSP", "CVRP", "DCVRP", "CVRPTW", "VRPTW"};
constexpr std::array<std::string_view, 3> idleEntries{"DISPLAY_DATA_TYPE", "EDGE_DATA_FORMAT", "BEST_KNOWN"};
constexpr std::array<std::string_view, 4> routingEntries{"CAPACITY", "VEHICLES", "DISTANCE", "SERVICE_TIME"};
constexpr std::array<std::string_view, 4> routingSections{"DEMAND_SECTION", "DEPOT_SECTION", "TIME_WINDOW_SECTION",
                                                          "SERVICE_TIME_SECTION"};

std::int64_t parseDimension(std::string_view value, int line) {
  const std::optional<double> count = parseNumber(value);
  if (!count || *count != std::floor(*count) || std::abs(*count) > 1e15) {
    refuse("line {0}: expected a whole number for DIMENSION but found \"{1}\"", line, value);
  }
  return static_cast<std::int64_t>(*count);
}

class ProblemReader {
public:
  ProblemReader(std::string_view text, Symmetrize symmetrize, std::string_view noRoad)
      : scanner_(text), symmetrize_(symmetrize), noRoad_(noRoad) {}

  TsplibFile read() && {
    while (!scanner_.atEnd()) {
      line_ = scanner_.line();
      const std::string keyword = scanner_.keyword();
      if (keyword == "EOF") {
        break;
      }
      if (isSection(keyword)) {
        readSection(keyword);
      } else if (readEntry(keyword, scanner_.restOfLine())) {
        pastTitle_ = true;
      } else if (pastTitle_) {
        refuse("line {0}: expected a TSPLIB keyword but found \"{1}\"", line_, keyword);
      }
    }
    if (metric_ == Metric::Matrix ? !sections_.contains("EDGE_WEIGHT_SECTION") : file_.cities.points.empty()) {
      refuse("the file ends without a {0}; is it truncated?",
             metric_ == Metric::Matrix ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
    }
    comments_.restore(file_.cities, std::move(display_));
    if (foldsLater_) {
      foldUnlessKept();
    }
    file_.names = std::move(comments_).names(file_.cities.count);
    checkCities(file_.cities);
    return std::move(file_);
  }

private:
  /// False if the keyword is unknown.
  bool readEntry(const std::string& keyword, std::string_view value) {
    if (keyword == "NAME") {
      file_.cities.name = value;
    } else if (keyword == "TYPE") {
      readType(firstWord(value));
    } else if (keyword == "DIMENSION") {
      dimension_ = parseDimension(value, line_);
    } else if (keyword == "EDGE_WEIGHT_TYPE") {
      const std::string type = firstWord(value);
      metric_ = type == "EXPLICIT" ? Metric::Matrix : metricNamed(type);
      if (!metric_) {
        refuse("line {0}: EDGE_WEIGHT_TYPE \"{1}\" is not supported", line_, value);
      }
    } else if (keyword == "EDGE_WEIGHT_FORMAT") {
      format_ = firstWord(value);
    } else if (keyword == "NODE_COORD_TYPE") {
      hasThreeCoordinates_ = firstWord(value) == "THREED_COORDS";
    } else if (isAmong(keyword, routingEntries)) {
      leaveOut(keyword);
    } else if (keyword == "COMMENT") {
      comments_.read(value);
    } else if (!isAmong(keyword, idleEntries)) {
      return false;
    }
    if (!sections_.empty() && (dimension_ != file_.cities.count || metric_ != file_.cities.metric)) {
      refuse("line {0}: {1} changes after the data that depends on it", line_, keyword);
    }
    return true;
  }

  void readType(const std::string& type) {
    isAtsp_ = type == "ATSP";
    if (!isAmong(type, types)) {
      refuse("line {0}: TYPE is \"{1}\", which is not a TSP or an ATSP", line_, type);
    }
  }

  void readSection(const std::string& keyword) {
    Cities& cities = file_.cities;
    if (keyword == "FIXED_EDGES_SECTION") {
      refuse("line {0}: the file fixes edges (FIXED_EDGES_SECTION), which is not supported", line_);
    }
    if (isAmong(keyword, routingSections)) {
      leaveOut(keyword);
      while (scanner_.number()) {
      }
      return;
    }
    fixSize(keyword);
    if (!sections_.insert(keyword).second) {
      refuse("line {0}: {1} comes twice", line_, keyword);
    }
    const bool isMatrix = cities.metric == Metric::Matrix;
    if (keyword == "NODE_COORD_SECTION") {
      const int matrixAxes = hasThreeCoordinates_ ? 3 : 2;
      cities.points = readCoordinates(scanner_, cities.count, isMatrix ? matrixAxes : dimensions(cities.metric),
                                      cities.metric == Metric::Geo);
    } else if (keyword == "DISPLAY_DATA_SECTION") {
      display_ = readCoordinates(scanner_, cities.count, 2, false);
    } else if (keyword == "EDGE_WEIGHT_SECTION" && isMatrix) {
      readMatrix();
    } else {
      refuse("line {0}: {1} is not supported in this kind of file", line_, keyword);
    }
  }

  void readMatrix() {
    const bool restoresEveryEntry = isAtsp_ && comments_.exactMetric() == Metric::Matrix;
    const bool keeps = restoresEveryEntry || symmetrize_ == Symmetrize::Keep;
    Cities& cities = file_.cities;
    Triangle read =
        readWeights(scanner_, cities.count, format_, keeps ? Symmetrize::Keep : symmetrize_, noRoad_, file_.gaps);
    cities.oneWay = keeps && !read.unfolded.empty();
    cities.weights = std::move(cities.oneWay ? read.unfolded : read.weights);
    foldsLater_ = cities.oneWay && restoresEveryEntry;
    if (!cities.oneWay) {
      file_.unequalPairs = read.unequalPairs;
      file_.unfolded = std::move(read.unfolded);
    } else if (!foldsLater_) {
      foldUnlessKept();
    }
  }

  void foldUnlessKept() {
    Cities& cities = file_.cities;
    Triangle triangle = foldMatrix(cities.weights, cities.count, symmetrize_);
    file_.unequalPairs = triangle.unequalPairs;
    if (symmetrize_ == Symmetrize::Keep && triangle.unequalPairs > 0) {
      return;
    }
    if (triangle.unequalPairs > 0) {
      file_.unfolded = std::move(cities.weights);
    }
    cities.weights = std::move(triangle.weights);
    cities.oneWay = false;
  }

  void fixSize(const std::string& section) {
    if (!dimension_ || !metric_) {
      refuse("line {0}: expected {1} before {2}", line_, dimension_ ? "EDGE_WEIGHT_TYPE" : "DIMENSION", section);
    }
    checkCount(*metric_, *dimension_);
    file_.cities.metric = *metric_;
    file_.cities.count = static_cast<City>(*dimension_);
  }

  void leaveOut(const std::string& keyword) {
    if (std::find(file_.leftOut.begin(), file_.leftOut.end(), keyword) == file_.leftOut.end()) {
      file_.leftOut.push_back(keyword);
    }
  }

  Scanner scanner_;
  Symmetrize symmetrize_;
  std::string_view noRoad_;
  TsplibFile file_;
  int line_ = 0;
  std::optional<std::int64_t> dimension_;
  std::optional<Metric> metric_;
  std::string format_;
  std::set<std::string> sections_;
  std::vector<Point> display_;
  TsplibComments comments_;
  bool hasThreeCoordinates_ = false;
  bool pastTitle_ = false;
  bool isAtsp_ = false;
  bool foldsLater_ =
      false; ///< The comments of our own ATSP files restore every entry, so they come before any folding.
};

} // namespace

TsplibFile readTsplib(std::string_view text, Symmetrize symmetrize) { return readTsplibWithGaps(text, symmetrize, {}); }

TsplibFile readTsplibWithGaps(std::string_view text, Symmetrize symmetrize, std::string_view noRoad) {
  return ProblemReader(text, symmetrize, noRoad).read();
}

Tour readTsplibTour(std::string_view text, City count) {
  for (Scanner scanner(text); !scanner.atEnd();) {
    const int line = scanner.line();
    const std::string keyword = scanner.keyword();
    if (keyword == "TOUR_SECTION") {
      return readTourSection(scanner, count);
    }
    const std::string_view value = scanner.restOfLine();
    if (keyword == "DIMENSION" && parseDimension(value, line) != count) {
      refuse("line {0}: the tour's DIMENSION is {1}, but there are {2} cities", line, value, count);
    }
  }
  refuse("the file ends without a {0}; is it truncated?", "TOUR_SECTION");
}

} // namespace recocido
