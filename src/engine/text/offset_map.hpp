#pragma once

#include <cassert>

#include "engine/text/bit_row.hpp"

namespace needlescope {

/// For the positions of a folded text: whether a match may start or end there, and at which offset
/// of the text as given it then does.
///
/// Only the exceptions are stored. A unit that is not mentioned follows the one before, is one
/// symbol wide, and allows a match at both ends. So most texts have a map that is nearly empty.
class OffsetMap {
 public:
  void clear() {
    no_start_.clear();
    no_end_.clear();
    torn_.clear();
    shifts_.clear();
    gaps_.clear();
  }

  /// Whether any position that is remembered allows no start or no end.
  [[nodiscard]] bool forbids_any() const { return !no_start_.empty() || !no_end_.empty(); }
  /// Whether every position that is remembered is its own offset.
  [[nodiscard]] bool keeps_offsets() const {
    return shifts_.empty() && shifts_.last() == 0 && gaps_.empty();
  }
  /// Whether any position that is remembered is torn.
  [[nodiscard]] bool tears_any() const { return !torn_.empty(); }

  /// Whether the units on both sides come from the same given characters, which normalising has
  /// split or reordered. `start` is then less than `end`.
  [[nodiscard]] bool is_torn(Position position) const { return torn_[position]; }
  [[nodiscard]] bool may_start(Position position) const { return !no_start_[position]; }
  [[nodiscard]] bool may_end(Position position) const { return !no_end_[position]; }

  [[nodiscard]] Position end(Position position) const {
    return position + shifts_.latest(position);
  }
  /// Differs from `end` where characters were skipped, since a match leaves those out at its ends.
  [[nodiscard]] Position start(Position position) const {
    return gaps_.has(position) ? gaps_.latest(position) : end(position);
  }

  /// The `count` units from `position` on stand for [start, end) of the text as given, and no match
  /// may start or end between them. Positions must ascend.
  void add(Position position, Index count, Position start, Position end) {
    assert(count > 0 && start <= end && end >= last_end(position) && "Ends must not go back");
    if (start != last_end(position)) gaps_.set(position, start);
    if (start < last_end(position)) torn_.set(position, (1U << count) - 1);
    if (count > 1) forbid_cuts(position + 1, (1U << (count - 1)) - 1);
    if (const Position shift = end - (position + count); shift != shifts_.last()) {
      shifts_.set(position + count, shift);
    }
  }

  /// `end(position)` for the position that is added next.
  [[nodiscard]] Position last_end(Position position) const { return position + shifts_.last(); }

  // These three forbid `first + i`, for each bit i that is set in `bits`.
  void forbid_start(Position first, std::uint32_t bits = 1) { no_start_.set(first, bits); }
  void forbid_end(Position first, std::uint32_t bits = 1) { no_end_.set(first, bits); }
  void forbid_cuts(Position first, std::uint32_t bits) {
    no_start_.set(first, bits);
    no_end_.set(first, bits);
  }

  /// The folded text ends at `position`, and the given one at `offset`. The empty pattern is there.
  void end_text(Position position, Position offset) {
    if (offset != last_end(position)) gaps_.set(position, offset);
  }

  void forget_before(Position position) {
    no_start_.forget_before(position);
    no_end_.forget_before(position);
    torn_.forget_before(position);
    shifts_.forget_before(position);
    gaps_.forget_before(position);
  }

 private:
  BitRow no_start_;
  BitRow no_end_;
  BitRow torn_;
  SparseRow shifts_;  // From each position on: how far its end lies after it.
  SparseRow gaps_;    // The start of each position that does not start where it ends.
};

}  // namespace needlescope
