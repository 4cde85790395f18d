#pragma once

#include <array>
#include <utility>
#include <vector>

#include "engine/common/sorting.hpp"
#include "engine/simd.hpp"
#include "engine/text/pattern_list.hpp"

namespace needlescope {

/// Finds where one of a few patterns may start, 16 positions at a time; after Hyperscan's Teddy.
///
/// The patterns are dealt into eight buckets, one bit each. A probe looks up four bits of a text
/// symbol in a 16-entry table of the buckets that allow them there. A position passes if some
/// bucket survives every probe.
class NibbleFilter {
 public:
  /// Eight patterns a bucket allow about half of all nibbles, and more would filter too little.
  static constexpr Index max_patterns = 64;

  explicit NibbleFilter(const PatternList& patterns) {
    // By length, because a short pattern lets its whole bucket through the later probes.
    std::vector<Index> order;
    for (Index i = 0; i < patterns.size(); ++i) {
      if (!patterns[i].empty()) order.push_back(i);
    }
    sort_ascending(order, [&](Index i) { return patterns[i].size(); });
    few_ = order.size() <= 8;
    both_nibbles_ = patterns[order.front()].size() < 4;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
      const std::span<const Unit> pattern = patterns[order[rank]];
      const auto bucket = static_cast<Byte>(1U << rank * 8 / order.size());
      for (int probe = 0; probe < probes; ++probe) {
        if (offset(probe) >= std::ssize(pattern)) {
          tables_[probe] |= bucket;
        } else {
          tables_[probe][pattern[offset(probe)] >> (is_high(probe) ? 4 : 0) & 15] |= bucket;
        }
      }
    }
  }

  /// The positions that pass, ascending. The last few, which cannot be probed, all do.
  std::span<const Index> candidates(std::span<const Unit> text, std::vector<Index>& room) const {
    if (room.size() < text.size()) room.resize(text.size());
    Index* const first = room.data();
    if (both_nibbles_) {
      return {first, few_ ? probe_all<4, 2>(text, first) : probe_all<probes, 2>(text, first)};
    }
    return {first, few_ ? probe_all<4, 1>(text, first) : probe_all<probes, 1>(text, first)};
  }

 private:
  // By letter frequencies, six probes on English leave about one position in 500 for 20 words; with
  // one pattern a bucket, four do. Letters differ mostly in their low nibble, so only short
  // patterns probe the high one.
  static constexpr int probes = 6;
  static constexpr Index turn = 2 * simd::width;

  /// Reads each symbol once: what survives a probe moves up a lane to meet the next symbol's.
  template <int Probes, int Nibbles>
  [[gnu::noinline]] Index* probe_all(std::span<const Unit> text, Index* out) const {
    constexpr int symbols = Probes / Nibbles;
    std::array<simd::Bytes, Probes> tables{};
#pragma GCC unroll 8
    for (int probe = 0; probe < Probes; ++probe) tables[probe] = tables_[probe];
    std::array<simd::Bytes, symbols> carried{};
    const auto survivors = [&](const Unit* at) __attribute__((always_inline)) {
      const simd::Bytes bytes = simd::low_bytes(at);
      const simd::Bytes low = bytes & 15;
      const simd::Bytes high = simd::Bytes(simd::Units(bytes) >> 4) & 15;
      simd::Bytes alive{};
#pragma GCC unroll 8
      for (int symbol = 0; symbol < symbols; ++symbol) {
        simd::Bytes allowed = simd::look_up(tables[symbol * Nibbles], low);
        if (Nibbles == 2) allowed &= simd::look_up(tables[symbol * Nibbles + 1], high);
        if (symbol > 0) allowed &= simd::next_lane(std::exchange(carried[symbol], alive), alive);
        alive = allowed;
      }
      return alive;
    };

    const Index probed = std::ssize(text) / turn * turn;
    for (Index i = 0; i < probed; i += turn) {
      const simd::Bytes first = survivors(&text[i]);
      const simd::Bytes second = survivors(&text[i + simd::width]);
      if (simd::bits(simd::opaque(simd::Bytes((first | second) == 0))) == 0xFFFF) [[likely]] {
        continue;
      }
      const auto failed = simd::bits(simd::Bytes(first == 0)) | simd::bits(simd::Bytes(second == 0))
                                                                    << 16;
      for (auto passed = ~failed; passed != 0; passed &= passed - 1)
        *out++ = i + std::countr_zero(passed) - (symbols - 1);
    }
    for (Index i = std::max<Index>(probed - (symbols - 1), 0); i < std::ssize(text); ++i)
      *out++ = i;
    return out;
  }

  [[nodiscard]] Index offset(int probe) const { return both_nibbles_ ? probe / 2 : probe; }
  [[nodiscard]] bool is_high(int probe) const { return both_nibbles_ && probe % 2 == 1; }

  bool few_ = false;
  bool both_nibbles_ = false;
  std::array<simd::Bytes, probes> tables_{};
};

}  // namespace needlescope
