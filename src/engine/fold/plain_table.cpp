#include "engine/fold/plain_table.hpp"

#include <algorithm>

#include "engine/fold/case_folded.hpp"
#include "engine/fold/cluster.hpp"
#include "engine/fold/space_runs.hpp"
#include "engine/fold/word_cutter.hpp"
#include "engine/text/utf.hpp"

namespace needlescope {
namespace {

/// Whether a mark can be written without a look at the character that it belongs to.
bool leaves_base_alone(std::uint32_t code, const Folding& folding) {
  if (folding.letter_case == CaseFolding::turkic) return false;
  const CharacterInfo& info = Unicode::of(code);
  return folding.normalize == Normalization::decomposed ||
         (info.combining_class == 0 && !info.is(CharacterInfo::composes));
}

/// Returns whether the table changes ASCII at most by making every capital small.
bool learn_ascii(PlainTable& table) {
  for (std::uint32_t code = 0; code < 0x80; ++code) table.entries[code] = table.learn(code);
  const bool lowers = static_cast<Unit>(table.entries['A']) == 'a';
  for (std::uint32_t code = 0; code < 0x80; ++code) {
    const std::uint32_t folded = lowers && code - 'A' < 26 ? code + 0x20 : code;
    if (table.entries[code] != (PlainTable::met | PlainTable::plain | PlainTable::simple | folded))
      return false;
  }
  return true;
}

}  // namespace

// The slow path itself folds the character, so the two cannot disagree on what it becomes.
PlainTable::Entry PlainTable::learn(std::uint32_t code) {
  Cluster alone(folding);
  if (is_surrogate(code) || alone.skips(code) ||
      (folding.word_start && WordCutter::needs_care(code)))
    return met;
  const bool is_mark = alone.attaches(code);
  const bool is_letter = folding.word_start && WordCutter(folding).is_letter(code);
  const std::span<const Part> parts = alone.of_one(code);
  if (parts.empty()) return is_mark || is_letter ? met : met | plain | skipped | may_extend_run;

  Entry entry = met | plain | (is_letter ? letter : 0);
  if (folding.spacing == Spacing::runs) {
    const CharacterInfo& first = Unicode::of(parts[0].code);
    if (parts.size() == 1 && first.is(CharacterInfo::space)) {
      return entry | simple | space | may_extend_run |
             (first.is(CharacterInfo::line_end) ? line_end : 0) | ' ';
    }
    const auto is_space = [](const Part& part) {
      return Unicode::of(part.code).is(CharacterInfo::space);
    };
    if (!SpaceRuns::passes_over(parts[0]) || std::any_of(parts.begin(), parts.end(), is_space))
      return met;
    if (Unicode::of(code).is(CharacterInfo::spaceless)) entry |= spaceless;
  }
  if (folding.normalizes()) {
    if (parts.front().combining_class != 0) entry |= ordered_mark;
    if (parts.back().combining_class != 0) entry |= ends_in_ordered_mark;
  }

  Expansion expansion;
  for (const Part& part : parts) {
    if (&part != parts.data() && !part.no_start) return met;
    const CaseFolded folded(part.code, folding.letter_case);
    for (const Unit unit : folded.units()) {
      if (expansion.count == expansion.units.size()) return met;
      expansion.units[expansion.count++] = unit;
    }
  }
  if (is_mark) {
    const bool is_plain =
        expansion.count == 1 && parts[0].code == code && leaves_base_alone(code, folding);
    return is_plain ? entry | mark | expansion.units[0] : met;
  }
  if (expansion.count == 1) return entry | simple | expansion.units[0];
  expansions.push_back(expansion);
  return entry | expanded | (expansions.size() - 1);
}

std::shared_ptr<PlainTable> PlainTable::shared(const Folding& folding) {
  static std::vector<std::shared_ptr<PlainTable>> tables;
  for (const auto& table : tables) {
    if (table->folding == folding) return table;
  }
  // Each takes 256 KB, so those that no folder uses make way once there are a few.
  constexpr std::size_t kept = 4;
  if (tables.size() >= kept) {
    std::erase_if(tables, [](const auto& table) { return table.use_count() == 1; });
  }
  auto table = std::make_shared<PlainTable>();
  table->folding = folding;
  table->ascii_is_plain = learn_ascii(*table);
  return tables.emplace_back(std::move(table));
}

}  // namespace needlescope
