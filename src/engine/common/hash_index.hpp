#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "matchers/common/symbol.hpp"

namespace needlescope {

/// From a hash to the numbered entries that have it, in chained buckets. A bitmap in front turns
/// away most absent hashes without touching them. Only the high half of a hash is used, so the
/// caller must check that an entry is what it sought.
class HashIndex {
 public:
  explicit HashIndex(Index count)
      : shift_(std::countl_zero(static_cast<std::uint32_t>(count) | 15)),
        present_(std::size_t{1} << (32 - shift_)),
        heads_(present_.size(), none),
        entries_(count) {}

  /// `entry` is below the count given. `find` meets the latest insertion first.
  void insert(Index entry, std::uint64_t hash) {
    const std::uint32_t key = hash >> 32;
    present_[key >> shift_] |= bit(hash);
    entries_[entry] = {key, heads_[key >> shift_]};
    heads_[key >> shift_] = static_cast<std::int32_t>(entry);
  }

  [[nodiscard]] bool may_have(std::uint64_t hash) const {
    return (present_[static_cast<std::uint32_t>(hash >> 32) >> shift_] & bit(hash)) != 0;
  }

  /// Calls `use(entry)` until it returns false. Returns whether it never did.
  bool find(std::uint64_t hash, auto use) const {
    const std::uint32_t key = hash >> 32;
    if (!may_have(hash)) return true;
    for (std::int32_t at = heads_[key >> shift_]; at != none; at = entries_[at].next) {
      if (entries_[at].key == key && !use(at)) return false;
    }
    return true;
  }

 private:
  struct Entry {
    std::uint32_t key;
    std::int32_t next;
  };
  static constexpr std::int32_t none = -1;

  static std::uint16_t bit(std::uint64_t hash) { return 1U << (hash >> 32 & 15); }

  int shift_;
  std::vector<std::uint16_t> present_;
  std::vector<std::int32_t> heads_;
  std::vector<Entry> entries_;
};

}  // namespace needlescope
