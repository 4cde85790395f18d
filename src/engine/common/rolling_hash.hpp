#pragma once

#include <cstdint>
#include <span>

#include "engine/text/chunk.hpp"

namespace needlescope {

/// A polynomial hash of `length` units, modulo 2^64. Every hit is verified, so a collision costs
/// only time.
class RollingHash {
 public:
  explicit RollingHash(Index length) {
    for (Index i = 0; i < length; ++i) leaving_weight_ *= base;
  }

  static std::uint64_t of(std::span<const Unit> units) {
    std::uint64_t hash = 0;
    for (const Unit unit : units) hash = (hash + unit) * base;
    return hash;
  }

  [[nodiscard]] std::uint64_t roll(std::uint64_t hash, Unit leaving, Unit entering) const {
    return (hash + (entering - leaving * leaving_weight_)) * base;
  }

 private:
  // Odd, with bits all over, so that the hash's high bits depend on every unit.
  static constexpr std::uint64_t base = 0x9E3779B97F4A7C15;

  std::uint64_t leaving_weight_ = 1;
};

}  // namespace needlescope
