#pragma once

#include <array>
#include <cstdint>

namespace recocido {

/// xoshiro256++ (Blackman and Vigna), seeded through SplitMix64. The standard distributions differ between
/// libraries, so the two that we need are here.
class Random {
public:
  explicit Random(std::uint64_t seed) {
    for (auto& word : state_) {
      seed += 0x9e3779b97f4a7c15U;
      std::uint64_t mixed = (seed ^ (seed >> 30U)) * 0xbf58476d1ce4e5b9U;
      mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111ebU;
      word = mixed ^ (mixed >> 31U);
    }
  }

  std::uint64_t bits() {
    const std::uint64_t result = rotate(state_[0] + state_[3], 23) + state_[0];
    const std::uint64_t shifted = state_[1] << 17U;
    state_[2] ^= state_[0];
    state_[3] ^= state_[1];
    state_[1] ^= state_[2];
    state_[0] ^= state_[3];
    state_[2] ^= shifted;
    state_[3] = rotate(state_[3], 45);
    return result;
  }

  /// Exactly uniform in 0 … count-1, by Lemire's multiply-and-reject. Requires count > 0.
  std::int32_t below(std::int32_t count) {
    const auto range = static_cast<std::uint32_t>(count);
    for (;;) {
      const std::uint64_t product = (bits() >> 32U) * range;
      const auto remainder = static_cast<std::uint32_t>(product);
      if (remainder >= range || remainder >= (0U - range) % range) {
        return static_cast<std::int32_t>(product >> 32U);
      }
    }
  }

  /// Uniform in low … high, both included.
  std::int32_t between(std::int32_t low, std::int32_t high) { return low + below(high - low + 1); }

  /// Uniform in (0, 1): never 0, so a probability below 2^-53 can be refused without computing it.
  double unit() { return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12U)) + 0.5) * 0x1p-52; }

private:
  static std::uint64_t rotate(std::uint64_t word, unsigned by) { return (word << by) | (word >> (64U - by)); }

  std::array<std::uint64_t, 4> state_{};
};

} // namespace recocido
