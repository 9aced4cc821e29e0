#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "recocido/problem/cities.hpp"
#include "recocido/problem/symmetrize.hpp"

namespace recocido {

struct TsplibFile {
  Cities cities;
  std::vector<std::string> leftOut; ///< Keywords whose data a tour has no use for, such as a CVRP's demands.
  std::int64_t unequalPairs = 0;
  std::vector<std::string> names; ///< One to a city, or none; see comments.hpp.
  // NOLINTNEXTLINE(readability-redundant-member-init): it lets an initialiser list stop short with no warning.
  std::vector<double> unfolded{}; ///< As in Triangle. It is empty if the cities are one-way.
  // NOLINTNEXTLINE(readability-redundant-member-init): it lets an initialiser list stop short with no warning.
  std::vector<std::int32_t> gaps{}; ///< The cells that hold the mark for no road, each as from * count + to.
};

/// Reads a TSPLIB problem of any distance type and matrix format. With Symmetrize::Keep, a matrix that has unequal
/// pairs gives one-way cities. Any bytes give valid cities or an InputError.
TsplibFile readTsplib(std::string_view text, Symmetrize symmetrize = Symmetrize::Refuse);

/// The same, for a matrix that holds `noRoad`, such as "-1" or "inf", where there is no road. Those weights are read as
/// 0 and listed in `gaps`, so the caller must price them before the cities are used.
TsplibFile readTsplibWithGaps(std::string_view text, Symmetrize symmetrize, std::string_view noRoad);

/// Reads a TSPLIB tour file and checks it against `count` cities.
Tour readTsplibTour(std::string_view text, City count);

} // namespace recocido
