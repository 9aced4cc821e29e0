#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "recocido/problem/symmetrize.hpp"
#include "recocido/tsplib/scanner.hpp"

namespace recocido {

/// The data sections of a TSPLIB file. Each reads exactly what DIMENSION promises, or refuses.

/// Lines of a city's number and its coordinates. Cities come in any order, numbered from 1 or from 0.
std::vector<Point> readCoordinates(Scanner& scanner, City count, int dimensions, bool latitudeFirst);

/// A matrix in one of the nine EDGE_WEIGHT_FORMATs. An entry that equals `noRoad`, unless that is empty, is read as 0
/// and added to `gaps`, as TsplibFile describes them. With Symmetrize::Keep, a full matrix is returned only as
/// `unfolded`.
Triangle readWeights(Scanner& scanner, City count, std::string_view format, Symmetrize symmetrize,
                     std::string_view noRoad, std::vector<std::int32_t>& gaps);

/// The same, for a matrix that has every road.
Triangle readWeights(Scanner& scanner, City count, std::string_view format, Symmetrize symmetrize);

/// Each of `count` cities once, up to a -1, a keyword or the end. They count from 0 if there is a 0.
Tour readTourSection(Scanner& scanner, City count);

} // namespace recocido
