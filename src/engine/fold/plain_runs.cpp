// The fast path of `Folder`. A plain character is folded here only if the next one is plain too:
// before anything else it may yet take a mark, or end a word.
#include "engine/fold/folder.hpp"
#include "engine/simd.hpp"

namespace needlescope {
namespace {

using Entry = PlainTable::Entry;
constexpr Index block = 16;

struct Character {
  Entry entry = 0;
  Index width = 1;
};

bool begins_anew(Entry entry) {
  return (entry & (PlainTable::plain | PlainTable::mark)) == PlainTable::plain;
}

/// A surrogate pair that no option changes, as an emoji mostly is. The table holds none of those.
Character peek_pair(const PlainTable& table, const Unit* text) {
  if (!table.folding.word_characters.empty()) return {};
  constexpr int harmless = CharacterInfo::pictograph;
  const CharacterInfo& info =
      Unicode::of(0x10000 + ((text[0] - 0xD800) << 10) + (text[1] - 0xDC00));
  const bool stays = !info.is(~harmless) && info.decomposition.empty() && info.plain_form.empty();
  return {stays ? PlainTable::plain : 0, 2};
}

/// The character at `text`, of which `left` symbols are there. One that is cut off is not plain.
template <Symbol S>
[[gnu::always_inline]] inline Character peek(const PlainTable& plain_table, const S* text,
                                             Index left, bool is_utf8) {
  const Entry* table = plain_table.entries.data();
  if (left == 0) return {};
  const std::uint32_t lead = text[0];
  if constexpr (sizeof(S) == 2) {
    if (is_high_surrogate(lead) && left > 1 && is_low_surrogate(text[1]))
      return peek_pair(plain_table, text);
  }
  if (lead < 0x80 || !is_utf8) return {table[lead]};
  if (lead < 0xC2 || lead >= 0xF0 || left < 3 || (text[1] & 0xC0) != 0x80) return {};
  if (lead < 0xE0) return {table[(lead & 0x1F) << 6 | (text[1] & 0x3F)], 2};
  const std::uint32_t code = (lead & 0x0F) << 12 | (text[1] & 0x3F) << 6 | (text[2] & 0x3F);
  return {(text[2] & 0xC0) == 0x80 && code >= 0x800 ? table[code] : 0, 3};
}

struct Symbols {
  simd::Units first;
  simd::Units second;

  template <Symbol S>
  [[gnu::always_inline]] static Symbols at(const S* text) {
    if constexpr (sizeof(S) == 2) {
      return {simd::load<simd::Units>(text), simd::load<simd::Units>(text + 8)};
    } else {
      return {simd::widened(text), simd::widened(text + 8)};
    }
  }

  [[nodiscard, gnu::always_inline]] bool is_ascii() const {
    return simd::bits(simd::Bytes((first | second) > 0x7F)) == 0;
  }

  /// `to_lower` is what a capital gains: 0x20, or nothing.
  [[gnu::always_inline]] void store_ascii(Unit* out, Unit to_lower) const {
    simd::store(out, first + (simd::Units(first - 'A' < 26) & to_lower));
    simd::store(out + 8, second + (simd::Units(second - 'A' < 26) & to_lower));
  }
};

/// Looks up a block with no branch. Returns whether all of it is simple.
template <Symbol S>
[[gnu::always_inline]] inline bool look_up(const Entry* table, const S* text, Unit* out) {
  Entry all = PlainTable::simple;
#pragma GCC unroll 16
  for (Index i = 0; i < block; ++i) {
    const Entry entry = table[text[i]];
    out[i] = static_cast<Unit>(entry);
    all &= entry;
  }
  return all != 0;
}

/// The same where neighbours matter. Bit i of `joined` is set if the characters i and i + 1 are
/// both letters.
template <Symbol S>
bool look_up_pairs(const Entry* table, const S* text, Unit* out, std::uint32_t& joined) {
  Entry all = PlainTable::simple;
  Entry clashes = 0;
  std::uint32_t letters = 0;
  Entry entry = table[text[0]];
#pragma GCC unroll 16
  for (Index i = 0; i < block; ++i) {
    const Entry next = table[text[i + 1]];
    out[i] = static_cast<Unit>(entry);
    all &= entry;
    clashes |= PlainTable::clash(entry, next);
    letters |= (entry & next) >> PlainTable::letter_bit << i;
    entry = next;
  }
  joined = letters;
  return all != 0 && clashes == 0;
}

}  // namespace

template <Symbol S>
Index Folder::fold_plain_run(const Chunk& chunk, Index at) {
  const PlainTable& plain_table = *table_;
  const Entry* const table = plain_table.entries.data();
  const S* const text = chunk.symbols<S>().data();
  const Index size = chunk.size;
  const bool is_utf8 = sizeof(S) == 1 && chunk.form == Form::bytes;
  Character next = peek(plain_table, text + at, size - at, is_utf8);
  if (!begins_anew(next.entry)) return at;

  // As `OffsetMap::forbid_cuts`, for places inside a word.
  const auto join = [&](Position first, std::uint32_t bits) {
    map_.forbid_start(first, bits);
    if (folding_.whole_word) map_.forbid_end(first, bits);
  };
  const bool joined_to_last = (last_read_ & next.entry & PlainTable::letter) != 0;
  cluster_.end_character(offset_, joined_to_last);
  end_cluster();
  if (joined_to_last) join(handed_out_ + count_, 1);
  make_room((size - at) * 3);  // The longest expansion.

  const bool pairs_matter = folding_.word_start || folding_.spacing == Spacing::runs;
  const bool ascii_is_plain = plain_table.ascii_is_plain;
  const Entry bound = folding_.normalize == Normalization::decomposed ? PlainTable::mark : 0;
  const Unit to_lower = static_cast<Unit>(table[Unit{'A'}]) - 'A';
  const Position origin = offset_ - at;
  Unit* out = units_.data() + count_;
  const auto position = [&] { return handed_out_ + (out - units_.data()); };
  Entry last = last_read_;

  const auto fold_block = [&]() __attribute__((always_inline)) {
    if (size - at <= block) return false;
    const std::uint32_t after = text[at + block];
    if (!begins_anew(table[after]) || (is_utf8 && after >= 0x80)) return false;
    const Symbols symbols = Symbols::at(text + at);
    if (ascii_is_plain && symbols.is_ascii()) {
      symbols.store_ascii(out, to_lower);
      return true;
    }
    if (is_utf8 && !symbols.is_ascii()) return false;
    if (!pairs_matter) return look_up(table, text + at, out);
    std::uint32_t joined = 0;
    if (!look_up_pairs(table, text + at, out, joined)) return false;
    if (joined != 0) join(position() + 1, joined);
    last = table[text[at + block - 1]];
    return true;
  };

  bool after_gap = false;  // The map must be told where the next unit starts.
  for (bool goes_on = true; goes_on;) {
    while (!after_gap && fold_block()) {
      at += block;
      out += block;
    }
    next = peek(plain_table, text + at, size - at, is_utf8);
    for (Index i = 0; i < block; ++i) {
      const Character current = next;
      const Index end = at + current.width;
      next = peek(plain_table, text + end, size - end, is_utf8);
      const Entry in_both = current.entry & next.entry;
      goes_on =
          (in_both & PlainTable::plain) != 0 && PlainTable::clash(current.entry, next.entry) == 0;
      if (!goes_on) break;
      const bool is_skipped = (current.entry & PlainTable::skipped) != 0;
      if (!is_skipped) {
        Index count = 1;
        *out = static_cast<Unit>(current.entry);
        if ((current.entry & PlainTable::expanded) != 0) {
          const PlainTable::Expansion& expansion = plain_table.expansions[*out];
          simd::store(out, expansion.units);
          count = expansion.count;
        } else if (sizeof(S) == 2 && current.width == 2) {
          out[0] = text[at];
          out[1] = text[at + 1];
          count = 2;
        }
        if (after_gap || count + current.width > 2)
          map_.add(position(), count, origin + at, origin + end);
        out += count;
        if ((next.entry & bound) != 0) {
          map_.forbid_cuts(position(), 1);
        } else if ((in_both & PlainTable::letter) != 0) {
          join(position(), 1);
        }
        last = current.entry;
      }
      after_gap = is_skipped;
      at = end;
    }
  }

  count_ = out - units_.data();
  offset_ = origin + at;
  words_.passed(!after_gap && (last & PlainTable::letter) != 0);
  spaces_.passed((last & PlainTable::spaceless) != 0);
  return at;
}

template Index Folder::fold_plain_run<Byte>(const Chunk&, Index);
template Index Folder::fold_plain_run<Unit>(const Chunk&, Index);

}  // namespace needlescope
