#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "engine/fold/folding.hpp"
#include "engine/fold/unicode.hpp"
#include "engine/text/chunk.hpp"

namespace needlescope {

/// Decides which characters are joined to the one before, as the letters of a word are. It reads
/// the text as given.
///
/// Joiners and variation selectors do as the characters around them do: a soft hyphen is inside a
/// word only if a letter follows. So they are held until that next character comes.
class WordCutter {
 public:
  /// `folding` outlives this.
  explicit WordCutter(const Folding& folding) : folding_(folding) {}

  void reset() {
    held_.clear();
    held_flags_ = 0;
    previous_ = 0;
  }

  [[nodiscard]] bool is_letter(std::uint32_t code) const {
    const std::vector<std::uint32_t>& extra = folding_.word_characters;
    return Unicode::of(code).is(CharacterInfo::word) ||
           std::find(extra.begin(), extra.end(), code) != extra.end();
  }

  /// Whether `code` can be joined to what is before it other than as one letter to another.
  static bool needs_care(std::uint32_t code) {
    return Unicode::of(code).is(transparent | CharacterInfo::emoji_suffix |
                                CharacterInfo::flag_half);
  }

  /// Calls `emit(code, width, joined)` for each character that is now decided.
  void push(std::uint32_t code, Position width, auto emit) {
    int flags = Unicode::of(code).flags;
    if (is_letter(code)) {
      flags |= CharacterInfo::word;
    } else if ((flags & transparent) != 0) {
      return hold(code, width, flags);
    }
    const bool joined = joins(code, flags);
    release(joined, emit);
    emit(code, width, joined);
    if (joined) {
      flags &= ~CharacterInfo::flag_half;  // The flag is whole.
      if ((flags & CharacterInfo::emoji_suffix) != 0) flags |= CharacterInfo::pictograph;
    }
    const bool takes_keycap = code - '0' < 10 || code == '#' || code == '*';
    previous_ = flags | (takes_keycap ? keycap_base : 0);
  }

  void finish(auto emit) { release(false, emit); }

  /// Characters that need no care went by unseen, of which the last was a letter or not.
  void passed(bool letter) { previous_ = letter ? CharacterInfo::word : 0; }

 private:
  static constexpr int transparent = CharacterInfo::joiner | CharacterInfo::selector;
  static constexpr int keycap_base = 1 << 30;  // Beside the flags of `CharacterInfo`.
  static constexpr std::uint32_t zero_width_joiner = 0x200D;
  static constexpr std::uint32_t keycap = 0x20E3;

  struct Held {
    std::uint32_t code;
    Position width;
  };

  void hold(std::uint32_t code, Position width, int flags) {
    held_flags_ |= flags;
    if (folding_.ignore_typography && !held_.empty()) {
      // They are all skipped, so one entry stands for a run of any length.
      held_.back() = {code, held_.back().width + width};
    } else {
      held_.push_back({code, width});
    }
  }

  void release(bool joined, auto emit) {
    for (const Held& held : held_) emit(held.code, held.width, joined);
    held_.clear();
    held_flags_ = 0;
  }

  [[nodiscard]] bool joins(std::uint32_t code, int next) const {
    const int in_both = previous_ & next;
    if ((in_both & CharacterInfo::word) != 0 && (held_flags_ & CharacterInfo::selector) == 0) {
      return true;
    }
    if (code == keycap) return (previous_ & keycap_base) != 0;
    if ((next & CharacterInfo::emoji_suffix) != 0) {
      return (previous_ & CharacterInfo::pictograph) != 0;
    }
    if (held_.empty()) return (in_both & CharacterInfo::flag_half) != 0;
    return (in_both & CharacterInfo::pictograph) != 0 && held_.back().code == zero_width_joiner;
  }

  const Folding& folding_;
  std::vector<Held> held_;
  int held_flags_ = 0;
  int previous_ = 0;  // The flags of the last character that was not held.
};

}  // namespace needlescope
