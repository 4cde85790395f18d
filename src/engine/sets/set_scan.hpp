#pragma once

#include <span>
#include <vector>

#include "engine/contracts/finder.hpp"
#include "engine/sets/transitions.hpp"

namespace needlescope {

/// What scans for many patterns share: they read every form of text as short pieces of units.
class SetScan : public Scan {
 public:
  void feed(const Chunk& chunk, Position position, bool /*last*/, Reporter& reporter) final {
    chunk.for_each_piece(piece_length, [&](const Chunk& piece, bool /*is_final*/) {
      scan(piece.form == Form::utf16 ? piece.symbols<Unit>() : widened(piece), position, reporter);
      position += piece.size;
      reporter.reached(position);
      return !reporter.done();
    });
  }

 private:
  // A piece and what is derived from it fit the first-level cache.
  static constexpr Index piece_length = 4 * Transitions::block_length;

  virtual void scan(std::span<const Unit> text, Position position, Reporter& reporter) = 0;

  std::span<const Unit> widened(const Chunk& piece) {
    if (std::ssize(widened_) < piece.size) widened_.resize(piece.size);
    Unit* const units = widened_.data();
    const std::span<const Byte> bytes = piece.symbols<Byte>();
    std::size_t i = 0;
    for (; i + 8 <= bytes.size(); i += 8) simd::store(units + i, simd::widened(&bytes[i]));
    for (; i < bytes.size(); ++i) units[i] = bytes[i];
    return {units, bytes.size()};
  }

  std::vector<Unit> widened_;
};

}  // namespace needlescope
