#include "engine/fold/unicode.hpp"

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

#include "unicode_data.hpp"  // Written by scripts/unicode-data.ts, which describes its layout.

namespace needlescope {
namespace {

class Reader {
 public:
  explicit Reader(std::span<const std::uint8_t> data) : data_(data) {}

  [[nodiscard]] bool more() const { return at_ < data_.size(); }

  std::int32_t next() {
    std::int32_t zigzag = 0;
    for (int shift = 0;; shift += 7) {
      const std::uint8_t byte = data_[at_++];
      zigzag |= (byte & 0x7F) << shift;
      if (byte < 0x80) return zigzag % 2 == 0 ? zigzag / 2 : ~(zigzag / 2);
    }
  }

 private:
  std::span<const std::uint8_t> data_;
  std::size_t at_ = 0;
};

/// Calls `use(place, value)` for the places in [first, last) that a range table lists.
void read_ranges(Reader data, std::int32_t first, std::int32_t last, auto use) {
  for (std::int32_t end = 0; data.more() && end < last;) {
    const std::int32_t start = end + data.next();
    end = start + data.next();
    const std::int32_t value = data.next();
    for (int at = std::max(start, first); at < std::min(end, last); ++at) use(at, value);
  }
}

/// Calls `use(code, mapping)` for the code points in [first, last) that a mapping table lists.
void read_mappings(Reader data, std::int32_t first, std::int32_t last, auto use) {
  std::array<std::uint32_t, 18> parts{};  // U+FDFA has the longest decomposition.
  for (std::int32_t code = 0; data.more() && code < last;) {
    code += data.next();
    const std::int32_t length = data.next();
    for (int i = 0; i < length; ++i) parts[i] += data.next();
    if (code >= first && code < last) use(code, Mapping(parts).first(length));
  }
}

void fill(Unicode::Page& page, std::int32_t first) {
  namespace data = unicode_data;
  const std::int32_t last = first + 256;
  const auto at = [&](std::int32_t code) -> CharacterInfo& { return page.characters[code & 0xFF]; };
  for (const data::FlagTable& table : data::flags) {
    read_ranges(Reader(table.codes), first, last,
                [&](int code, int) { at(code).flags |= table.flag; });
  }
  read_ranges(Reader(data::combining_class), first, last,
              [&](int code, int value) { at(code).combining_class = value; });
  read_ranges(Reader(data::stand_in_offset), first, last,
              [&](int code, int value) { at(code).stand_in_offset = value; });
  read_ranges(Reader(data::case_offset), first, last,
              [&](int code, int value) { at(code).case_offset = value; });

  const auto keep = [&](Reader table, Mapping CharacterInfo::*field) {
    read_mappings(table, first, last, [&](int code, Mapping parts) {
      at(code).*field = page.mappings.emplace_back(parts.begin(), parts.end());
    });
  };
  keep(Reader(data::full_case), &CharacterInfo::full_case);
  keep(Reader(data::decomposition), &CharacterInfo::decomposition);
  keep(Reader(data::plain_form), &CharacterInfo::plain_form);
}

/// The composites in a hash table by their two parts, with linear probing.
class Composites {
 public:
  Composites() {
    constexpr std::int32_t every = 0x110000;
    std::vector<bool> is_composite(every);
    read_ranges(Reader(unicode_data::composite_codes), 0, every,
                [&](int code, int) { is_composite[code] = true; });
    read_mappings(Reader(unicode_data::decomposition), 0, every,
                  [&](std::uint32_t code, Mapping parts) {
                    if (is_composite[code]) slot(parts[0], parts[1]) = {parts[0], parts[1], code};
                  });
  }

  struct Slot {
    std::uint32_t first = 0;
    std::uint32_t second = 0;
    std::uint32_t composite = 0;
  };

  Slot& slot(std::uint32_t first, std::uint32_t second) {
    for (std::uint32_t place = (first * 64 + second) * 0x9E3779B1U >> 21;; ++place) {
      Slot& found = slots_[place % slots_.size()];
      if (found.composite == 0 || (found.first == first && found.second == second)) return found;
    }
  }

  [[nodiscard]] bool has_second(std::uint32_t second) const {
    return std::any_of(slots_.begin(), slots_.end(),
                       [&](const Slot& slot) { return slot.second == second; });
  }

  static Composites& all() {
    static const auto composites = std::make_unique<Composites>();
    return *composites;
  }

 private:
  std::array<Slot, 2048> slots_;  // Unicode 17 has 961, and seldom adds any.
};

}  // namespace

const Unicode::Page& Unicode::unpack(std::uint32_t number) {
  // Most pages repeat another: all Han, all Hangul, or all unassigned. They share one copy.
  const auto place = static_cast<std::int32_t>(number);
  read_ranges(Reader(unicode_data::repeated_pages), place, place + 1, [&](int, int original) {
    unpacked[number] = unpacked[original] != nullptr ? unpacked[original] : &unpack(original);
  });
  if (unpacked[number] == nullptr) {
    auto page = std::make_unique<Page>();
    fill(*page, place << 8);
    unpacked[number] = page.release();  // Kept for as long as the program runs.
  }
  return *unpacked[number];
}

std::uint32_t Unicode::compose(std::uint32_t first, std::uint32_t second) {
  using namespace hangul;
  if (first - first_initial < initials && second - first_vowel < vowels) {
    return first_syllable + ((first - first_initial) * vowels + second - first_vowel) * finals;
  }
  if (const std::uint32_t syllable = first - first_syllable; syllable < syllables) {
    const bool takes_final = syllable % finals == 0 && second - no_final - 1 < finals - 1;
    return takes_final ? first + second - no_final : 0;
  }
  return Composites::all().slot(first, second).composite;
}

bool Unicode::may_compose(std::uint32_t second) {
  using namespace hangul;
  return (second >= first_vowel && second < no_final + finals) ||
         Composites::all().has_second(second);
}

}  // namespace needlescope
