#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace needlescope {

// Hangul syllables decompose by arithmetic (The Unicode Standard, section 3.12).
namespace hangul {
inline constexpr std::uint32_t first_syllable = 0xAC00;
inline constexpr std::uint32_t first_initial = 0x1100;
inline constexpr std::uint32_t first_vowel = 0x1161;
inline constexpr std::uint32_t no_final = 0x11A7;
inline constexpr std::uint32_t initials = 19;
inline constexpr std::uint32_t vowels = 21;
inline constexpr std::uint32_t finals = 28;
inline constexpr std::uint32_t syllables = initials * vowels * finals;
}  // namespace hangul

/// The code points that one turns into; none if it stays as it is.
using Mapping = std::vector<std::uint32_t>;

/// What folding needs to know of one code point. scripts/unicode derives it from Unicode's data.
struct CharacterInfo {
  enum Flag : int {
    attached = 1 << 0,  ///< Belongs to the character before it: a mark, a Hangul vowel or final.
    accent = 1 << 1,    ///< A mark that `ignore_accents` drops.
    composes = 1 << 2,  ///< NFC joins it to some character before it.
    cased = 1 << 3,     ///< Simple case folding makes it equal to another.
    word = 1 << 4,      ///< Joins its neighbours into a word.
    joiner = 1 << 5,    ///< Invisible, and does not end a word: a soft hyphen, say.
    selector = 1 << 6,  ///< Chooses a style for the character before it.
    pictograph = 1 << 7,
    emoji_suffix = 1 << 8,  ///< A skin tone, the keycap, or a tag of a region's flag.
    flag_half = 1 << 9,     ///< A regional indicator.
    space = 1 << 10,
    line_end = 1 << 11,
    spaceless = 1 << 12,           ///< Of a script written without spaces, or its punctuation.
    shared_punctuation = 1 << 13,  ///< Used both in Chinese and in English, as curly quotes are.
    punctuation = 1 << 14,
    ignorable = 1 << 15,  ///< What `ignore_typography` skips.
    // These three kinds have a stand-in.
    stroked = 1 << 16,  ///< A letter such as ø, which does not decompose.
    hiragana = 1 << 17,
    numeral = 1 << 18,  ///< A decimal digit outside ASCII.
  };

  [[nodiscard]] bool is(int any_of) const { return (flags & any_of) != 0; }

  int flags = 0;
  std::int32_t combining_class = 0;  ///< Its rank among the classes; 0 for a starter.
  std::int32_t stand_in_offset = 0;  ///< To the bare letter, the katakana or the ASCII digit.
  std::int32_t case_offset = 0;      ///< To the simple case folding.
  Mapping full_case;
  Mapping decomposition;  ///< Canonical. The parts may decompose further.
  Mapping plain_form;     ///< Its compatibility decomposition, or what a keyboard has for it.
  Mapping compositions;   ///< In twos: a character that NFC joins to this one, and their composite.
};

/// The generated tables are packed for size, and unpacked here 256 code points at a time, on first
/// use. Not thread-safe.
class Unicode {
 public:
  using Page = std::array<CharacterInfo, 256>;

  [[gnu::always_inline]] static const CharacterInfo& of(std::uint32_t code) {
    const Page* page = unpacked[code >> 8];
    return (page != nullptr ? *page : unpack(code >> 8))[code & 0xFF];
  }

  /// What NFC makes of two code points, or 0 if they stay two.
  static std::uint32_t compose(std::uint32_t first, std::uint32_t second);

 private:
  static const Page& unpack(std::uint32_t number);

  static inline std::array<const Page*, 0x1100> unpacked{};
};

}  // namespace needlescope
