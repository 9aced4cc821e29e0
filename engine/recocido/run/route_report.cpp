#include "recocido/run/route_report.hpp"

#include <algorithm>
#include <utility>

namespace recocido {
namespace {

bool meetsDummy(Edge edge) { return edge.from == dummy || edge.to == dummy; }

/// Drops the dummy city's edges, renumbers the rest, and returns their total length.
Length keepLegs(std::vector<Edge>& edges, const Instance& instance) {
  std::erase_if(edges, meetsDummy);
  Length length = 0;
  for (Edge& edge : edges) {
    edge = {edge.from - 1, edge.to - 1};
    length += instance.distance(edge.from, edge.to);
  }
  return length;
}

/// The step's block in the user's numbering. The page draws it as a path, so it must not pass through the dummy city.
Tour blockOfStops(const Step& step, const Tour& stops, bool oneWay) {
  Tour block = step.block;
  for (City& city : block) {
    --city;
  }
  const auto gap = std::find(block.begin(), block.end(), dummy - 1);
  if (gap == block.end()) {
    return block;
  }
  if (step.kind != StepKind::Block || oneWay) {
    return gap - block.begin() >= block.end() - gap ? Tour(block.begin(), gap) : Tour(gap + 1, block.end());
  }
  // On symmetric costs, reversing the rest of a closed tour gives the same cycle, and the rest does not hold the dummy
  // city.
  std::sort(block.begin(), block.end());
  Tour rest = stops;
  std::erase_if(rest, [&](City city) { return std::binary_search(block.begin(), block.end(), city); });
  return rest;
}

} // namespace

void hideDummy(Step& step, const Instance& rings, const Tour& stops) {
  if (step.delta >= rings.prohibitiveLength()) {
    Step idle;
    idle.iteration = step.iteration;
    idle.kind = StepKind::Idle;
    idle.temperature = step.temperature;
    idle.accepted = true;
    idle.merit = std::move(step.merit);
    step = std::move(idle);
    return;
  }
  step.block = blockOfStops(step, stops, rings.oneWay());
  for (Exchange* exchange : {&step.move, &step.repair}) {
    exchange->delta = exchange->turning + keepLegs(exchange->added, *rings.withoutDummy()) -
                      keepLegs(exchange->removed, *rings.withoutDummy());
  }
  if (step.move.removed.empty() && step.move.turning == 0 && step.kind != StepKind::Kick &&
      step.kind != StepKind::Build) {
    step.kind = StepKind::Idle;
  }
}

void hideDummy(std::vector<Exposure::Trace>& traces) {
  std::erase_if(traces, [](const Exposure::Trace& trace) { return meetsDummy(trace.edge); });
  for (auto& [edge, share] : traces) {
    edge = {edge.from - 1, edge.to - 1};
  }
}

} // namespace recocido
