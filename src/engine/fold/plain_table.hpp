#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "engine/fold/folding.hpp"
#include "engine/text/chunk.hpp"

namespace needlescope {

/// What one folding does to each UTF-16 code unit, filled in as the units are met.
///
/// A character is plain if it folds the same way whatever plain characters are beside it, but for
/// the pairs that `clash`. Nearly all text is, and a run of it is folded by looking each unit up.
struct PlainTable {
  /// The folded unit in the low 16 bits, and flags above it. Zero for a unit not yet met.
  using Entry = std::uint32_t;
  static constexpr Entry met = 1 << 16;
  static constexpr Entry plain = 1 << 17;

  // A plain character is of one of these kinds.
  static constexpr Entry simple = 1 << 18;    ///< It becomes one unit.
  static constexpr Entry mark = 1 << 19;      ///< So does this, which belongs to the one before.
  static constexpr Entry expanded = 1 << 20;  ///< The low bits are a place in `expansions`.
  static constexpr Entry skipped = 1 << 21;

  // Each of the first three clashes with the one `pair_shift` bits below it, if that follows.
  static constexpr Entry space = 1 << 25;  ///< Where runs of them count as one, as for `line_end`.
  static constexpr Entry line_end = 1 << 26;
  static constexpr Entry ends_in_ordered_mark = 1 << 27;
  static constexpr Entry may_extend_run = 1 << 22;
  static constexpr Entry spaceless = 1 << 23;
  static constexpr Entry ordered_mark = 1 << 24;
  static constexpr int pair_shift = 3;

  static constexpr int letter_bit = 31;
  static constexpr Entry letter = Entry{1} << letter_bit;  ///< Set only with `word_start`.

  /// Not zero if these neighbours need the slow path.
  static Entry clash(Entry first, Entry second) {
    return first >> pair_shift & second & (may_extend_run | spaceless | ordered_mark);
  }

  /// A few units between which no match may start or end: ss for ß, or the jamo of a syllable.
  struct Expansion {
    std::array<Unit, 3> units{};
    std::uint16_t count = 0;
  };

  /// Folders with equal options share a table, which is kept a while for the next of them.
  static std::shared_ptr<PlainTable> shared(const Folding& folding);

  /// Works out the entry for a code unit.
  Entry learn(std::uint32_t code);

  Folding folding;
  /// Whether ASCII stays as it is, but for case, so that a vector of it needs no look-ups.
  bool ascii_is_plain = false;
  std::array<Entry, 0x10000> entries{};
  std::vector<Expansion> expansions;
};

}  // namespace needlescope
