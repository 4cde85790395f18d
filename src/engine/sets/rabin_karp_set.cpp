#include "engine/sets/rabin_karp_set.hpp"

#include "engine/common/hash_index.hpp"
#include "engine/common/rolling_hash.hpp"
#include "engine/common/sorting.hpp"
#include "engine/sets/set_scan.hpp"
#include "engine/simd.hpp"

namespace needlescope {
namespace {

class RabinKarpSet final : public Finder {
 public:
  [[gnu::cold]] explicit RabinKarpSet(const PatternList& patterns)
      : patterns_(patterns), index_(patterns.size()) {
    // Of each length, only the copies of one pattern can end at one place.
    std::vector<Index> copies(patterns.size(), 1);
    std::vector<Index> lengths;
    for (Index i = patterns.size() - 1; i >= 0; --i) {
      if (patterns[i].empty()) continue;
      const std::uint64_t hash = RollingHash::of(patterns[i]);
      index_.find(hash, [&](Index twin) {
        copies[i] += copies[twin];
        return false;
      });
      index_.insert(i, hash);
      lengths.push_back(std::ssize(patterns[i]));
    }
    sort_descending(lengths, [](Index length) { return length; });
    lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
    for (const Index length : lengths) lengths_.push_back({length, RollingHash(length)});
    const Index most_copies = *std::max_element(copies.begin(), copies.end());
    density_ = static_cast<Index>(
        std::min<std::int64_t>(std::int64_t{most_copies} * std::ssize(lengths_), patterns.size()));
  }

  [[nodiscard]] std::unique_ptr<Scan> scan() const override {
    return std::make_unique<HashScan>(*this);
  }
  [[nodiscard]] Index density() const override { return density_; }

 private:
  struct HashedLength {
    Index length;
    RollingHash hash;
  };

  class HashScan final : public SetScan {
   public:
    explicit HashScan(const RabinKarpSet& set) : set_(set), longest_(set.lengths_.front().length) {}

    void reset() override {
      // As if zeros came before the text; they hash to zero.
      recent_.assign(longest_, 0);
      hashes_.assign(set_.lengths_.size(), 0);
      read_ = 0;
    }

   private:
    void scan(std::span<const Unit> text, Position position, Reporter& reporter) override {
      if (std::ssize(recent_) > 2 * longest_) {
        recent_.erase(recent_.begin(), recent_.end() - longest_);
      }
      recent_.insert(recent_.end(), text.begin(), text.end());
      const Unit* end = recent_.data() + recent_.size();
      for (const Unit* at = end - text.size(); at != end && !reporter.done(); ++at) {
        ++position;
        // The least start worth verifying. A scan may begin in the middle of a text.
        Position wanted = position - ++read_;
        for (std::size_t k = 0; k < hashes_.size(); ++k) {
          const Index length = set_.lengths_[k].length;
          const Position start = position - length;
          hashes_[k] = set_.lengths_[k].hash.roll(hashes_[k], at[-length], *at);
          if (start < wanted) continue;
          set_.index_.find(hashes_[k], [&](std::int32_t entry) {
            const std::span<const Unit> pattern = set_.patterns_[entry];
            if (std::ssize(pattern) == length &&
                simd::common_prefix(at + 1 - length, pattern.data(), length) == length) {
              wanted = reporter.offer(start, position, entry);
            }
            return wanted <= start;
          });
        }
      }
    }

    const RabinKarpSet& set_;
    Index longest_;
    Position read_ = 0;
    std::vector<Unit> recent_;
    std::vector<std::uint64_t> hashes_;
  };

  PatternList patterns_;
  HashIndex index_;
  std::vector<HashedLength> lengths_;  // Longest first.
  Index density_;
};

}  // namespace

std::unique_ptr<Finder> rabin_karp_set(const PatternList& patterns) {
  return std::make_unique<RabinKarpSet>(patterns);
}

}  // namespace needlescope
