#include "engine/sets/long_chains.hpp"

#include "engine/simd.hpp"

namespace needlescope {
namespace {

using Halves = std::uint64_t __attribute__((vector_size(16)));

constexpr Index bits_per_vector = 8 * simd::width;

/// The 128 bits that begin `shift` bits, fewer than 8, into `bytes`.
Halves bits_at(const Byte* bytes, int shift) {
  return simd::load<Halves>(bytes) >> shift | simd::load<Halves>(bytes + 1) << (8 - shift);
}

}  // namespace

[[gnu::cold]] ChainBitmaps::ChainBitmaps(const Endings& endings)
    : first_byte_(endings.all().size()), first_member_(endings.all().size()) {
  for (const Ending ending : endings.all()) {
    if (!is_long(endings, ending)) continue;
    const Index length = endings.length(ending);
    longest_ = std::max(longest_, length);
    first_byte_[ending] = all_.size();
    all_.resize(all_.size() + (length / bits_per_vector + 1) * simd::width);
    before_prefixes_.resize(all_.size());
    first_member_[ending] = members_.size();
    members_.resize(members_.size() + length);
    for (Ending link = ending; link != Ending::none; link = endings.shorter(link)) {
      const Index bit = length - endings.length(link);
      const std::size_t byte = first_byte_[ending] + bit / 8;
      members_[first_member_[ending] + bit] = link;
      all_[byte] |= 1U << bit % 8;
      if (endings.precedence(link).before_prefixes) before_prefixes_[byte] |= 1U << bit % 8;
    }
  }
}

// Makes `closed_` reach from the longest pattern before `end` to `end`. It has room for twice that,
// so that it moves seldom.
void ChainSieve::slide_to(Position end) {
  const Index half = bitmaps_.longest() / 8 + 1;
  if (!closed_.empty() && end - first_ < 16 * half) return;
  const Position first = (end / 8 - half) * 8;
  const Position stale = closed_.empty() ? 0 : (first - first_) / 8;
  closed_.erase(closed_.begin(), closed_.begin() + std::min<Position>(stale, std::ssize(closed_)));
  closed_.resize(2 * half + 2 * simd::width);
  first_ = first;
}

// Stops at a start that is closed already, so that each costs one step in all.
void ChainSieve::close(Position from, Position to) {
  for (auto bit = static_cast<std::uint32_t>(from - first_); bit < to - first_; ++bit) {
    if ((closed_[bit / 8] >> bit % 8 & 1) != 0) return;
    closed_[bit / 8] |= 1U << bit % 8;
  }
}

// Offers the pattern at `start`, if that start is open. Returns the least start that is
// still worth offering.
Position ChainSieve::offer_one(Ending ending, Position start, Position end, Reporter& reporter) {
  Position wanted = reporter.first_open_start(start);
  if (wanted > start) {
    close(start, wanted);
    return wanted;
  }
  for (const std::int32_t pattern : endings_.patterns(ending)) {
    wanted = reporter.offer(start, end, pattern);
    if (wanted != start) break;
  }
  // Any later occurrence at this start would be longer, and so listed later.
  if (reporter.mode() == Mode::leftmost_first && endings_.precedence(ending).before_extensions) {
    close(start, start + 1);
  }
  return wanted;
}

void ChainSieve::offer(Ending ending, Position end, Reporter& reporter) {
  slide_to(end);
  const Index length = endings_.length(ending);
  const Position first = end - length;
  const bool prefixes_win = reporter.mode() == Mode::leftmost_first && last_rejected_end_ <= first;
  const Byte* starts = prefixes_win ? bitmaps_.before_prefixes(ending) : bitmaps_.all(ending);
  const Byte* closed = &closed_[(first - first_) / 8];
  const auto shift = static_cast<int>((first - first_) % 8);
  Position wanted = first;
  for (Index byte = 0; byte * 8 < length; byte += simd::width) {
    const Halves open = simd::load<Halves>(starts + byte) & ~bits_at(closed + byte, shift);
    if (simd::bits(simd::opaque(simd::Bytes(simd::Bytes(open) == 0))) == 0xFFFF) continue;
    for (int half = 0; half < 2; ++half) {
      for (std::uint64_t bits = half == 0 ? open[0] : open[1]; bits != 0; bits &= bits - 1) {
        const Index i = byte * 8 + half * 64 + std::countr_zero(bits);
        if (first + i < wanted) continue;
        wanted = offer_one(bitmaps_.member(ending, i), first + i, end, reporter);
        if (wanted == end || reporter.done()) return;
      }
    }
  }
}

}  // namespace needlescope
