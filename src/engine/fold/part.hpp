#pragma once

#include <cstdint>

#include "engine/text/chunk.hpp"

namespace needlescope {

/// A code point on its way through folding, with the stretch of the text as given that it is from.
struct Part {
  Position start = 0;
  Position end = 0;
  std::uint32_t code = 0;
  int given_flags = 0;  ///< Of the character that it is from.
  std::uint8_t combining_class = 0;
  bool no_start = false;  ///< No match may start with it.
  bool no_end = false;    ///< No match may end with it.
  bool of_ligature = false;

  void start_as(const Part& other) {
    start = other.start;
    no_start = other.no_start;
  }
  void end_as(const Part& other) {
    end = other.end;
    no_end = other.no_end;
  }
};

}  // namespace needlescope
