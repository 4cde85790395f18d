#include "engine/fold/fresh_start.hpp"

#include "engine/fold/cluster.hpp"
#include "engine/fold/space_runs.hpp"
#include "engine/fold/word_cutter.hpp"
#include "engine/text/utf.hpp"

namespace needlescope {

Index last_fresh_start(const Chunk& text, const Folding& folding) {
  Cluster alone(folding);
  Index fresh = -1;
  Index at = 0;
  // A quote or a dash may count as Chinese because of what is far before it. A run of spaces with
  // no line end puts a stop to that, so the character before such a run is a fresh start too.
  Index before_run = -1;
  bool in_run = false;

  const auto take = [&](std::uint32_t code, int width) {
    // What looks like a stray byte or surrogate may be the end of a character.
    const bool stands_alone = !is_surrogate(code) && !alone.attaches(code) &&
                              !(folding.word_start && WordCutter::needs_care(code));
    for (const Part& part : alone.of_one(code)) {
      const CharacterInfo& info = Unicode::of(part.code);
      const bool is_space = folding.spacing == Spacing::runs && info.is(CharacterInfo::space);
      if (!stands_alone || (is_space && info.is(CharacterInfo::line_end))) {
        before_run = -1;
      } else if (!is_space) {
        if (in_run) fresh = std::max(fresh, before_run);
        if (folding.spacing != Spacing::runs || SpaceRuns::passes_over(part)) fresh = at;
        before_run = at;
      }
      in_run = is_space;
    }
    at += width;
  };

  Utf8Decoder utf8;
  Utf16Decoder utf16;
  for (Index i = 0; i < text.size; ++i) {
    text.form == Form::bytes ? utf8.push(text[i], take) : utf16.push(text[i], take);
  }
  return fresh;
}

}  // namespace needlescope
