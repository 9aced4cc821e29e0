#pragma once

#include "recocido/graph/graph.hpp"

namespace recocido {

/// The greedy-edge tour. It takes the graph's edges shortest first, whenever one joins the ends of two different paths.
/// It repeats that with edges between the remaining ends until one path is left. A doubled instance gets
/// `patchedTour` in its place.
Tour greedyTour(const Instance& instance, const Graph& graph);

/// Returns the graph with the tour's edges added, so that it is connected and contains a tour.
Graph withTour(const Instance& instance, const Graph& graph, const Tour& tour);

} // namespace recocido
