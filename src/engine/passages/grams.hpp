#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <vector>

#include "engine/simd.hpp"
#include "engine/text/utf.hpp"

// A gram is a stretch of a text with a given number of units. There is one at nearly every
// position.
namespace needlescope {

/// A text read as one symbol a code unit. Half of a surrogate pair stands for the whole character
/// and for which half it is, so that texts never agree on only one half.
class PairedText {
 public:
  explicit PairedText(std::span<const Unit> units) : units_(units) {}

  [[nodiscard]] Index size() const { return std::ssize(units_); }
  [[nodiscard]] bool has(Index i) const { return i >= 0 && i < size(); }

  std::uint32_t operator[](Index i) const {
    return is_surrogate(units_[i]) ? surrogate_at(i) : units_[i];
  }

  /// Whether `length` symbols from `i` equal those of `other` from `j`.
  [[nodiscard]] bool equal(Index i, const PairedText& other, Index j, Index length) const {
    // Between the first symbol and the last, equal units are equal symbols.
    return (*this)[i] == other[j] && (*this)[i + length - 1] == other[j + length - 1] &&
           simd::common_prefix(&units_[i], &other.units_[j], length) == length;
  }

 private:
  [[nodiscard, gnu::noinline]] std::uint32_t surrogate_at(Index i) const {
    const Unit unit = units_[i];
    const Index partner = is_high_surrogate(unit) ? i + 1 : i - 1;
    const bool paired = has(partner) && is_surrogate(units_[partner]) &&
                        is_high_surrogate(units_[partner]) != is_high_surrogate(unit);
    return paired ? (1U + (units_[partner] & 0x3FFU)) << 16 | unit : unit;
  }

  std::span<const Unit> units_;
};

/// Hashes the grams of a text, modulo a prime. `RollingHash` is quicker, but some repetitive texts,
/// such as the Thue-Morse word, collide all over modulo any power of two.
///
/// It hashes a block at a time, because looking a hash up usually misses the cache, and a short
/// loop over many hashes lets those misses overlap.
class GramHasher {
 public:
  static constexpr Index max_block = 256;

  /// The text has at least `length` units.
  GramHasher(PairedText text, Index length) : text_(text), length_(length) {
    for (Index i = 0; i < length; ++i) {
      leaving_weight_ = reduce(leaving_weight_ * base);
      hash_ = reduce(hash_ * base + text[i]);
    }
  }

  [[nodiscard]] bool done() const { return next_ + length_ > text_.size(); }

  /// The hashes of up to `most` more grams, spread over their high halves as `HashIndex` needs.
  [[gnu::noinline]] std::span<const std::uint64_t> next_block(Index most = max_block) {
    const Index count = std::min({most, max_block, text_.size() - length_ + 1 - next_});
    std::uint64_t hash = hash_;
    for (Index i = 0, start = next_; i < count; ++i, ++start) {
      block_[i] = (hash * 0x9E3779B1) << 32;
      if (start + length_ == text_.size()) break;
      hash = reduce(hash * base + (text_[start] * leaving_weight_ + text_[start + length_]));
    }
    hash_ = hash;
    next_ += count;
    return std::span(block_).first(count);
  }

  /// Calls `use(start, hash)` for those grams of the next block whose hashes pass `test`.
  void sift_block(Index most, auto test, auto use) {
    const Index first = next_;
    const std::span<const std::uint64_t> hashes = next_block(most);
    std::array<std::uint16_t, max_block> passed{};
    Index count = 0;
    for (Index i = 0; i < std::ssize(hashes); ++i) {
      passed[count] = i;
      count += test(hashes[i]) ? 1 : 0;
    }
    for (Index i = 0; i < count; ++i) use(first + passed[i], hashes[passed[i]]);
  }

 private:
  static constexpr std::uint64_t prime = (1U << 31) - 1;
  static constexpr std::uint64_t base = 742938285;  // A primitive root, below 2^30.

  /// The remainder of a value below the square of the prime.
  static std::uint64_t reduce(std::uint64_t value) {
    const std::uint64_t folded = (value & prime) + (value >> 31);
    return std::min(folded, folded - prime);
  }

  PairedText text_;
  Index length_;
  Index next_ = 0;
  std::uint64_t hash_ = 0;                    // Of the gram at `next_`.
  std::uint64_t leaving_weight_ = prime - 1;  // Minus the base to the power of the length.
  std::array<std::uint64_t, max_block> block_{};
};

/// Tells most grams that a text lacks from those that it has, in one or two bytes a gram. Each hash
/// sets two bits of one byte.
class GramFilter {
 public:
  GramFilter(PairedText text, Index length)
      : shift_(std::countl_zero(static_cast<std::uint64_t>(text.size()))),
        bytes_(std::size_t{1} << (64 - shift_)) {
    for (GramHasher grams(text, length); !grams.done();) {
      for (const std::uint64_t hash : grams.next_block()) bytes_[hash >> shift_] |= bits(hash);
    }
  }

  [[nodiscard]] bool may_have(std::uint64_t hash) const {
    return (bytes_[hash >> shift_] & bits(hash)) == bits(hash);
  }

 private:
  static unsigned bits(std::uint64_t hash) {
    return 1U << (hash >> 32 & 7) | 1U << (hash >> 35 & 7);
  }

  int shift_;
  std::vector<Byte> bytes_;
};

}  // namespace needlescope
