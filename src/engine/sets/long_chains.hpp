#pragma once

#include <vector>

#include "engine/contracts/reporter.hpp"
#include "engine/sets/endings.hpp"

// Nested patterns, such as "ab", "bab", "babab"…, make long chains: hundreds may end at every
// position. When a boundary or a leftmost mode rejects nearly all of them, offering each in turn
// would take time in proportion to the text times the chain.
//
// But a start that is rejected once is rejected for good. So a scan keeps a bit for each recent
// start that it knows to be closed, a long chain has a bit for each place where one of its patterns
// starts, and comparing the two passes over 128 places at a time.
namespace needlescope {

/// For each ending with a long chain, where the patterns of that chain start.
class ChainBitmaps {
 public:
  explicit ChainBitmaps(const Endings& endings);

  /// Whether the chain has a bitmap: it is long, and not so sparse that offering each is quicker.
  static bool is_long(const Endings& endings, Ending ending) {
    constexpr Index longest_plain_chain = 8;
    constexpr Index units_per_offer = 512;  // Passing over this many costs about one offer.
    const Index size = endings.chain_size(ending);
    return size > longest_plain_chain && size * units_per_offer >= endings.length(ending);
  }

  /// Bit i is set if a pattern of the chain starts i units after its longest one does. Zeros fill
  /// the last vector.
  [[nodiscard]] const Byte* all(Ending ending) const { return &all_[first_byte_[ending]]; }
  /// The same for only the patterns that are listed before all their prefixes. Under leftmost-first
  /// no other can win, unless a boundary has rejected the end of such a prefix.
  [[nodiscard]] const Byte* before_prefixes(Ending ending) const {
    return &before_prefixes_[first_byte_[ending]];
  }

  /// The pattern of the chain for which bit `i` is set.
  [[nodiscard]] Ending member(Ending ending, Index i) const {
    return members_[first_member_[ending] + i];
  }

  /// The length of the longest ending that has a bitmap.
  [[nodiscard]] Index longest() const { return longest_; }

 private:
  PerNumber<Ending, std::uint32_t> first_byte_;
  std::vector<Byte> all_;
  std::vector<Byte> before_prefixes_;
  PerNumber<Ending, std::uint32_t> first_member_;
  std::vector<Ending> members_;
  Index longest_ = 0;
};

/// Offers the patterns of long chains for one scan, except those whose starts it knows are closed.
class ChainSieve {
 public:
  ChainSieve(const Endings& endings, const ChainBitmaps& bitmaps)
      : endings_(endings), bitmaps_(bitmaps) {}

  /// Readies it for another text.
  void reset() {
    closed_.clear();
    last_rejected_end_ = 0;
  }

  /// Must hear of every position at which patterns end but no match may.
  void note_rejected(Position end) { last_rejected_end_ = end; }

  /// Has the effect of `Endings::offer_all`. The chain is long, a match may end at `end`, and ends
  /// ascend.
  void offer(Ending ending, Position end, Reporter& reporter);

 private:
  void slide_to(Position end);
  void close(Position from, Position to);
  Position offer_one(Ending ending, Position start, Position end, Reporter& reporter);

  const Endings& endings_;
  const ChainBitmaps& bitmaps_;
  std::vector<Byte> closed_;  // A bit for each position from `first_`.
  Position first_ = 0;
  Position last_rejected_end_ = 0;
};

}  // namespace needlescope
