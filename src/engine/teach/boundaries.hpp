#pragma once

#include <algorithm>
#include <vector>

#include "engine/text/chunk.hpp"

namespace needlescope {

/// Where a match may start and end in a traced text. Left empty, it allows every place.
struct Boundaries {
  /// For each code unit, and for the text's end: 0 where it may not.
  std::vector<Byte> may_start;
  std::vector<Byte> may_end;
  /// The symbols read so far that take two code units.
  std::vector<Position> pairs{};

  void note_pair(Position symbol) {
    if (!may_start.empty()) pairs.push_back(symbol);
  }

  /// These count symbols, as a trace does.
  [[nodiscard]] bool allow(Position start, Position end) const {
    return may_start.empty() || (may_start[unit_of(start)] != 0 && may_end[unit_of(end)] != 0);
  }

  [[nodiscard]] Index unit_of(Position symbol) const {
    const Index pairs_before = std::lower_bound(pairs.begin(), pairs.end(), symbol) - pairs.begin();
    return static_cast<Index>(symbol) + pairs_before;
  }
};

}  // namespace needlescope
