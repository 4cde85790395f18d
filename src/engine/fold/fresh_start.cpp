#include "engine/fold/fresh_start.hpp"

#include "engine/fold/cluster.hpp"
#include "engine/fold/space_runs.hpp"
#include "engine/fold/word_cutter.hpp"
#include "engine/text/utf.hpp"

namespace needlescope {

Index last_fresh_start(const Chunk& text, const Folding& folding) {
  Cluster alone(folding);
  const auto is_fresh = [&](std::uint32_t code) {
    if (alone.attaches(code) || (folding.word_start && WordCutter::needs_care(code))) return false;
    const std::span<const Part> parts = alone.of_one(code);
    return !parts.empty() && (folding.spacing != Spacing::runs || SpaceRuns::passes_over(parts[0]));
  };

  // Backwards, since it is nearly always the last character.
  for (Index start = text.size - 1; start >= 0; --start) {
    std::uint32_t first = 0;
    bool is_whole = false;
    const auto take = [&](std::uint32_t code, int /*width*/) {
      if (!is_whole) first = code;
      is_whole = true;
    };
    Utf8Decoder utf8;
    Utf16Decoder utf16;
    for (Index i = start; i < text.size && !is_whole; ++i) {
      if (text.form == Form::bytes) {
        utf8.push(text.bytes[i], take);
      } else {
        utf16.push(text.form == Form::utf16 ? text.units[i] : text.bytes[i], take);
      }
    }
    // What looks like a stray byte or surrogate may be the end of a character.
    if (is_whole && !is_surrogate(first) && is_fresh(first)) return start;
  }
  return -1;
}

}  // namespace needlescope
