#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/text/chunk.hpp"

namespace needlescope {

/// A stretch that two texts share: where it starts in each, and its length in code units.
struct Passage {
  std::int32_t in_a;
  std::int32_t in_b;
  std::int32_t length;

  bool operator==(const Passage&) const = default;
};

/// Every pair of equal stretches of `a` and `b`, at least `min_length` units long, that no further
/// character extends at either end; ordered by place in `a`, then in `b`. None splits a surrogate
/// pair.
///
/// The time grows with the texts plus the number of passages, however repetitive the texts are.
/// Throws a `Refusal` if there are too many passages to return.
std::vector<Passage> shared_passages(std::span<const Unit> a, std::span<const Unit> b,
                                     Index min_length);

}  // namespace needlescope
