#include "engine/common/hash_index.hpp"
#include "engine/common/rolling_hash.hpp"
#include "engine/passages/methods.hpp"
#include "engine/simd.hpp"
#include "engine/text/utf.hpp"

namespace needlescope {
namespace {

// Work is counted in hits, and comparing this many units takes as long as one.
constexpr Index units_per_hit = 64;
// The work allowed in all takes about as long as `passages_from_edges` would.
constexpr Index units_to_earn_hit = 3;
constexpr Index hits_per_passage = 8;
constexpr Index least_allowance = 256;

/// Any long enough passage holds a whole seed of `b` that starts at a multiple of the spacing. So
/// only those seeds are indexed, while a hash rolls over every position of `a`.
class SeedExtender {
 public:
  SeedExtender(std::span<const Unit> a, std::span<const Unit> b, Index min_length)
      : a_(a),
        b_(b),
        min_length_(min_length),
        // Two thirds: longer seeds make a larger index, and shorter ones more hits that come to
        // nothing. Beyond 64 units a seed of ordinary text is no rarer.
        seed_length_(std::min<Index>(min_length - min_length / 3, 64)),
        spacing_(min_length - seed_length_ + 1) {}

  std::optional<std::vector<Passage>> find() {
    const Index seeds = (std::ssize(b_) - seed_length_) / spacing_ + 1;
    HashIndex index(seeds);
    for (Index seed = 0; seed < seeds; ++seed) {
      index.insert(seed, RollingHash::of(b_.subspan(seed * spacing_, seed_length_)));
    }
    const RollingHash rolling(seed_length_);
    std::uint64_t hash = RollingHash::of(a_.first(seed_length_));
    for (Index i = 0;; ++i) {
      const bool tried_all = index.find(hash, [&](Index seed) {
        extend(i, seed * spacing_);
        return work_ <= allowance(i);
      });
      if (!tried_all) return std::nullopt;
      if (i + seed_length_ == std::ssize(a_)) return std::move(found_);
      hash = rolling.roll(hash, a_[i], a_[i + seed_length_]);
    }
  }

 private:
  void extend(Index i, Index j) {
    const Index room = std::min(i, j);
    if (room >= spacing_) {
      const Index same = simd::common_prefix(&a_[i - spacing_], &b_[j - spacing_], spacing_);
      charge(same);
      if (same == spacing_) return;  // The seed before this one has found the passage.
    }
    Index before = 0;
    while (before < room && a_[i - before - 1] == b_[j - before - 1]) ++before;
    Index length = before + simd::common_prefix(&a_[i], &b_[j],
                                                std::min(std::ssize(a_) - i, std::ssize(b_) - j));
    charge(length + 8 * before);  // Going backwards is not vectorised.
    if (length < min_length_) return;

    i -= before;
    j -= before;
    if (splits_pair(a_, i + length) || splits_pair(b_, j + length)) --length;
    const Index half = splits_pair(a_, i) || splits_pair(b_, j) ? 1 : 0;
    if (length - half < min_length_) return;
    check_passage_count(found_.size() + 1);
    found_.push_back({static_cast<std::int32_t>(i + half), static_cast<std::int32_t>(j + half),
                      static_cast<std::int32_t>(length - half)});
    work_ -= hits_per_passage;
  }

  /// It comes as `a` is read, after a head start, so that hopeless texts are given up early.
  [[nodiscard]] Index allowance(Index read) const {
    const Index head_start = (std::ssize(a_) + std::ssize(b_)) / 8;
    return least_allowance + (head_start + 2 * read) / units_to_earn_hit;
  }

  static bool splits_pair(std::span<const Unit> text, Index at) {
    return at > 0 && at < std::ssize(text) && is_high_surrogate(text[at - 1]) &&
           is_low_surrogate(text[at]);
  }

  void charge(Index units) { work_ += 1 + units / units_per_hit; }

  std::span<const Unit> a_;
  std::span<const Unit> b_;
  Index min_length_;
  Index seed_length_;
  Index spacing_;
  std::int64_t work_ = 0;
  std::vector<Passage> found_;
};

}  // namespace

std::optional<std::vector<Passage>> passages_from_seeds(std::span<const Unit> a,
                                                        std::span<const Unit> b, Index min_length) {
  return SeedExtender(a, b, min_length).find();
}

}  // namespace needlescope
