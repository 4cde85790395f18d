#include "engine/fold/cluster.hpp"

#include <algorithm>
#include <numeric>

namespace needlescope {

void Cluster::clear() {
  parts_.clear();
  first_open_ = 0;
  first_unordered_ = 0;
  capital_i_ = -1;
}

bool Cluster::attaches(std::uint32_t code) const {
  if (!folding_.normalizes()) return false;
  const CharacterInfo& info = Unicode::of(code);
  if (folding_.ignore_typography) {
    for (const std::uint32_t part : info.plain_form) {
      if (!skips(part)) return attaches(part);
    }
  }
  return info.is(CharacterInfo::attached);
}

void Cluster::add(std::uint32_t code, Position start, bool joined) {
  if (parts_.empty()) start_ = start;
  Part part;
  part.start = start;
  part.no_start = joined;
  part.given_flags = Unicode::of(code).flags;
  const Index before = std::ssize(parts_);
  expand(code, part, false);
  // An accent that is dropped adds no part. The character before then reaches over it.
  if (std::ssize(parts_) > before) first_open_ = before;
}

void Cluster::end_character(Position end, bool joined) {
  for (Part& part : std::span(parts_).subspan(first_open_)) {
    part.end = end;
    part.no_end = joined && folding_.whole_word;
  }
}

void Cluster::expand(std::uint32_t code, const Part& source, bool of_ligature) {
  const CharacterInfo& info = Unicode::of(code);
  if (folding_.normalizes()) {
    if (skips(code)) return;
    const bool typeset = folding_.ignore_typography && !info.plain_form.empty();
    if (typeset || !info.decomposition.empty()) {
      for (const std::uint32_t inner : typeset ? info.plain_form : info.decomposition) {
        expand(inner, source, of_ligature || typeset);
      }
      return;
    }
    if (const std::uint32_t syllable = code - hangul::first_syllable;
        syllable < hangul::syllables) {
      expand(hangul::first_initial + syllable / hangul::finals / hangul::vowels, source,
             of_ligature);
      expand(hangul::first_vowel + syllable / hangul::finals % hangul::vowels, source, of_ligature);
      if (syllable % hangul::finals != 0)
        expand(hangul::no_final + syllable % hangul::finals, source, of_ligature);
      return;
    }
    if (info.combining_class == 0) {
      order_marks();
      const bool turkic_i = code == 'I' && folding_.letter_case == CaseFolding::turkic;
      capital_i_ = turkic_i ? std::ssize(parts_) : -1;
    } else if (capital_i_ >= 0 && takes_dot(code)) {
      return;
    }
    if (folding_.ignore_accents && info.is(CharacterInfo::accent)) return;
  }
  // Before composing, and towards katakana, since ワ and its voicing mark compose but わ does not.
  const int replaced = (folding_.ignore_accents ? CharacterInfo::stroked : 0) |
                       (folding_.ignore_kana ? CharacterInfo::hiragana : 0) |
                       (folding_.ignore_numerals ? CharacterInfo::numeral : 0);
  if (info.is(replaced)) code += info.stand_in_offset;
  // Field by field: copying a struct that was written a moment ago stalls the processor.
  Part& part = parts_.emplace_back();
  part.start = source.start;
  part.code = code;
  part.given_flags = source.given_flags;
  part.combining_class = info.combining_class;
  part.no_start = source.no_start;
  part.of_ligature = of_ligature;
  if (info.combining_class == 0) first_unordered_ = std::ssize(parts_);
}

// Only a bare I is the capital of ı. With a mark it is that of i: Î is î, and İ is i itself.
bool Cluster::takes_dot(std::uint32_t mark) {
  constexpr std::uint32_t dot_above = 0x307;
  parts_[capital_i_].code = 'i';
  if (mark == dot_above) first_open_ = std::min(first_open_, capital_i_);  // The i takes it in.
  if (Unicode::of(mark).combining_class == Unicode::of(dot_above).combining_class) capital_i_ = -1;
  return mark == dot_above;
}

void Cluster::order_marks() {
  const std::span<Part> marks = std::span(parts_).subspan(first_unordered_);
  first_unordered_ = std::ssize(parts_);
  if (std::is_sorted(marks.begin(), marks.end(), [](const Part& a, const Part& b) {
        return a.combining_class < b.combining_class;
      })) {
    return;
  }
  // A counting sort is stable, and linear however long the run is.
  std::array<Index, 257> place{};
  for (const Part& mark : marks) ++place[mark.combining_class + 1];
  std::partial_sum(place.begin(), place.end(), place.begin());
  sorted_.assign(marks.begin(), marks.end());
  for (const Part& mark : sorted_) marks[place[mark.combining_class]++] = mark;
}

void Cluster::compose() {
  Index starter = -1;
  Index kept = 0;
  for (const Part part : parts_) {
    const bool reaches_starter =
        starter >= 0 &&
        (starter == kept - 1 || parts_[kept - 1].combining_class < part.combining_class);
    const std::uint32_t both =
        reaches_starter ? Unicode::compose(parts_[starter].code, part.code) : 0;
    if (both != 0) {
      parts_[starter].code = both;
      if (part.end > parts_[starter].end) parts_[starter].end_as(part);
    } else {
      if (part.combining_class == 0) starter = kept;
      parts_[kept++] = part;
    }
  }
  parts_.resize(kept);
}

// Marks may have changed places. A match covers every character that one of its parts is from.
void Cluster::settle_cuts() {
  const Index count = std::ssize(parts_);
  for (Index i = count - 1; i > 0; --i) {
    if (parts_[i].start < parts_[i - 1].start) parts_[i - 1].start_as(parts_[i]);
  }
  for (Index i = 1; i < count; ++i) {
    if (parts_[i].end < parts_[i - 1].end) parts_[i].end_as(parts_[i - 1]);
  }
  for (Index i = 1; i < count; ++i) {
    Part& before = parts_[i - 1];
    Part& after = parts_[i];
    const bool one_ligature = before.of_ligature && after.of_ligature && after.start < before.end;
    if (one_ligature || folding_.normalize == Normalization::decomposed) {
      before.no_end = after.no_start = true;
    }
  }
}

std::span<const Part> Cluster::finish() {
  if (parts_.size() > 1) {
    order_marks();
    if (folding_.normalize == Normalization::composed) compose();
  }
  const int skipped = (folding_.ignore_punctuation ? CharacterInfo::punctuation : 0) |
                      (folding_.spacing == Spacing::skipped ? CharacterInfo::space : 0);
  if (skipped != 0) {
    std::erase_if(parts_, [&](const Part& part) { return Unicode::of(part.code).is(skipped); });
  }
  if (parts_.size() > 1) settle_cuts();
  return parts_;
}

std::span<const Part> Cluster::of_one(std::uint32_t code) {
  clear();
  add(code, 0, false);
  end_character(1, false);
  return finish();
}

}  // namespace needlescope
