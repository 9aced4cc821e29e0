#pragma once

#include "recocido/moves/block.hpp"

namespace recocido {

/// A block carried forwards past the `gap` cities that follow it. It needs at least one city on each side to pass.
struct Shift {
  Block block;
  City gap = 0;
  bool reversed = false;
};

inline Rewiring rewiringOf(const Tour& tour, Shift shift) {
  const auto [before, first, last, after] = blockEnds(tour, shift.block);
  const City landing = shift.block.start + shift.block.size + shift.gap;
  const City left = cityAt(tour, landing - 1);
  const City right = cityAt(tour, landing);
  return {3,
          {{{before, first}, {last, after}, {left, right}}},
          {{{before, after}, {left, shift.reversed ? last : first}, {shift.reversed ? first : last, right}}}};
}

/// Goes the shorter way round. Returns the positions that it rewrote.
Block shiftBlock(Tour& tour, Shift shift);

void describeShift(const Instance& instance, const Tour& tour, Shift shift, Step& step);

} // namespace recocido
