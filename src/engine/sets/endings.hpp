#pragma once

#include <algorithm>
#include <cassert>
#include <span>
#include <vector>

#include "engine/sets/numbers.hpp"
#include "engine/text/chunk.hpp"

namespace needlescope {

/// Where a pattern stands in the list among those that can start at the same place as it does. That
/// is what leftmost-first goes by.
struct Precedence {
  bool before_prefixes = false;    ///< Listed before every shorter pattern that it begins with.
  bool before_extensions = false;  ///< Listed before every longer pattern that begins with it.
};

/// The distinct patterns of a set. Each is linked to the next shorter one that is a suffix of it,
/// as "she" is to "he", so the longest pattern that ends at a place leads to all that end there.
/// Those are its chain.
class Endings {
 public:
  explicit Endings(Index pattern_count) {
    entries_.reserve(pattern_count + 1);
    entries_.add({});
  }

  /// `patterns` are the places in the list of the pattern and its duplicates, ascending.
  Ending add(Index length, std::span<const std::int32_t> patterns, Ending shorter,
             Precedence precedence) {
    assert(!patterns.empty() && length > entries_[shorter].length);
    const Entry next = entries_[shorter];
    const std::uint32_t weight = next.weight + patterns.size();
    max_weight_ = std::max(max_weight_, weight);
    patterns_.insert(patterns_.end(), patterns.begin(), patterns.end());
    return entries_.add({length, static_cast<std::uint32_t>(patterns_.size()), weight, shorter,
                         next.chain_size + 1, precedence});
  }

  [[nodiscard]] NumberRange<Ending> all() const { return entries_.numbers(); }
  [[nodiscard]] Index length(Ending ending) const { return entries_[ending].length; }
  [[nodiscard]] Ending shorter(Ending ending) const { return entries_[ending].shorter; }
  [[nodiscard]] Index chain_size(Ending ending) const { return entries_[ending].chain_size; }

  /// How many patterns the chain stands for, duplicates included.
  [[nodiscard]] std::uint32_t weight(Ending ending) const { return entries_[ending].weight; }
  [[nodiscard]] std::uint32_t max_weight() const { return max_weight_; }

  [[nodiscard]] Precedence precedence(Ending ending) const { return entries_[ending].precedence; }

  /// The places in the list of the pattern and its duplicates, ascending.
  [[nodiscard]] std::span<const std::int32_t> patterns(Ending ending) const {
    assert(ending != Ending::none);
    return {patterns_.data() + entries_[Ending{number_of(ending) - 1}].patterns_end,
            patterns_.data() + entries_[ending].patterns_end};
  }

  /// Calls `offer(start, pattern)` for the patterns of the chain, longest first, as ending at
  /// `end`. It returns the least start that it still wants.
  void offer_all(Ending ending, Position end, auto offer) const {
    while (ending != Ending::none) {
      const Position start = end - length(ending);
      Position wanted = start;
      for (const std::int32_t pattern : patterns(ending)) {
        wanted = offer(start, pattern);
        if (wanted != start) break;
      }
      if (wanted >= end) return;
      ending = shorter(ending);
      while (end - length(ending) < wanted) ending = shorter(ending);
    }
  }

 private:
  struct Entry {
    Index length = 0;
    std::uint32_t patterns_end = 0;
    std::uint32_t weight = 0;
    Ending shorter = Ending::none;
    std::int32_t chain_size = 0;
    Precedence precedence;
  };

  PerNumber<Ending, Entry> entries_;
  std::vector<std::int32_t> patterns_;
  std::uint32_t max_weight_ = 0;
};

}  // namespace needlescope
