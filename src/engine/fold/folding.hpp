#pragma once

#include <cstdint>
#include <vector>

namespace needlescope {

enum class CaseFolding { none, simple, full, turkic };

enum class Normalization {
  none,
  decomposed,  ///< As NFD, and no match parts a letter from its marks.
  composed,    ///< As NFC.
};

enum class Spacing {
  exact,
  runs,     ///< Any run of white space is one space.
  skipped,  ///< White space is nothing.
};

/// What counts as equal, and where a match may lie. docs/folding.md gives the rules.
struct Folding {
  CaseFolding letter_case = CaseFolding::none;
  Normalization normalize = Normalization::none;
  bool ignore_accents = false;
  Spacing spacing = Spacing::exact;
  bool ignore_typography = false;
  bool ignore_punctuation = false;
  bool ignore_kana = false;
  bool ignore_numerals = false;
  bool word_start = false;  ///< No match starts inside a word.
  bool whole_word = false;  ///< Nor does one end there.
  std::vector<std::uint32_t> word_characters{};

  bool operator==(const Folding&) const = default;

  /// The same with what its options imply spelt out, so that two that mean the same are equal.
  [[nodiscard]] Folding completed() const {
    Folding all = *this;
    if (normalize == Normalization::none && ignore_typography) {
      all.normalize = Normalization::composed;
    } else if (normalize == Normalization::none && ignore_accents) {
      all.normalize = Normalization::decomposed;
    }
    all.word_start = word_start || whole_word;
    if (!all.word_start) all.word_characters.clear();
    return all;
  }

  // The rest of the engine takes a folding that is completed.

  [[nodiscard]] bool any() const { return *this != Folding{}; }
  [[nodiscard]] bool simple_case_only() const { return *this == Folding{CaseFolding::simple}; }
  [[nodiscard]] bool normalizes() const { return normalize != Normalization::none; }
};

}  // namespace needlescope
