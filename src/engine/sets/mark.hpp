#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstdint>
#include <span>

#include "engine/simd.hpp"

namespace needlescope {

/// What the automaton notes for each symbol of the text, in 32 bits.
///
/// The weight is how many patterns end at the symbol, so counting needs no further look-up. The
/// reference is a number from which the table that made the mark can tell which patterns those are.
class Mark {
 public:
  /// A mark of this weight stands for this many patterns or more.
  static constexpr std::uint32_t max_weight = 255;
  static constexpr std::uint32_t max_reference = (1 << 24) - 1;

  Mark() = default;
  Mark(std::uint32_t weight, std::uint32_t reference)
      : bits_(std::min(weight, max_weight) << 24 | reference) {
    assert(reference <= max_reference);
  }

  [[nodiscard]] std::uint32_t weight() const { return bits_ >> 24; }
  [[nodiscard]] std::uint32_t reference() const { return bits_ & max_reference; }

  bool operator==(const Mark&) const = default;

  // The rest read marks 16 at a time. So the memory behind `marks` must go on for `padding` more.
  static constexpr Index padding = simd::width;

  /// The sum of the weights.
  static std::uint32_t total_weight(std::span<const Mark> marks) {
    Words sums{};
    std::size_t i = 0;
    for (; i + 8 <= marks.size(); i += 8)
      sums += weights_of_4(&marks[i]) + weights_of_4(&marks[i + 4]);
    std::uint32_t total = sums[0] + sums[1] + sums[2] + sums[3];
    for (; i < marks.size(); ++i) total += marks[i].weight();
    return total;
  }

  /// Calls `use(i)` for each mark at which a pattern ends.
  static void for_each_weighted(std::span<const Mark> marks, auto use) {
    for (Index from = 0; from < std::ssize(marks); from += simd::width) {
      std::uint32_t found = simd::bits(simd::opaque(simd::Bytes(weights_of_16(&marks[from]) != 0)));
      for (; found != 0; found &= found - 1) {
        const Index i = from + std::countr_zero(found);
        if (i < std::ssize(marks)) use(i);
      }
    }
  }

 private:
  using Words = std::uint32_t __attribute__((vector_size(16)));

  static Words weights_of_4(const Mark* marks) { return simd::load<Words>(marks) >> 24; }

  static simd::Bytes weights_of_16(const Mark* marks) {
#if defined(__wasm_simd128__)
    const auto of_8 = [](const Mark* first) {
      return wasm_u16x8_narrow_i32x4(v128_t(weights_of_4(first)), v128_t(weights_of_4(first + 4)));
    };
    return simd::Bytes(wasm_u8x16_narrow_i16x8(of_8(marks), of_8(marks + 8)));
#else
    simd::Bytes weights{};
    for (int lane = 0; lane < simd::width; ++lane) weights[lane] = marks[lane].bits_ >> 24;
    return weights;
#endif
  }

  std::uint32_t bits_ = 0;
};

}  // namespace needlescope
