#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "matchers/common/symbol.hpp"

namespace needlescope {

using Byte = std::uint8_t;
using Unit = std::uint16_t;

/// An offset from the start of a stream, which may be longer than memory.
using Position = std::int64_t;

/// What a text's symbols mean. Latin-1 is a string kept in one byte a code unit.
enum class Form { bytes, latin1, utf16 };

/// A borrowed piece of a text.
struct Chunk {
  Form form = Form::utf16;
  Index size = 0;
  const Byte* bytes = nullptr;  ///< For UTF-16, its low bytes if they are kept.
  const Unit* units = nullptr;

  static Chunk of(std::span<const Unit> units) {
    return {Form::utf16, static_cast<Index>(units.size()), nullptr, units.data()};
  }

  Unit operator[](Index i) const { return form == Form::utf16 ? units[i] : bytes[i]; }

  template <Symbol S>
  [[nodiscard]] std::span<const S> symbols() const {
    if constexpr (sizeof(S) == 1) {
      return {bytes, static_cast<std::size_t>(size)};
    } else {
      return {units, static_cast<std::size_t>(size)};
    }
  }

  [[nodiscard]] Chunk slice(Index from, Index to) const {
    return {form, to - from, bytes != nullptr ? bytes + from : nullptr,
            units != nullptr ? units + from : nullptr};
  }

  /// Calls `use(piece, is_final)` on pieces of at most `length` until it returns false. An empty
  /// chunk is one piece, since it may be what ends a stream.
  void for_each_piece(Index length, auto use) const {
    for (Index from = 0;; from += length) {
      const Index to = from + std::min(length, size - from);
      if (!use(slice(from, to), to == size) || to == size) return;
    }
  }
};

}  // namespace needlescope
