#include "engine/common/sorting.hpp"

#include <array>
#include <utility>

namespace needlescope {
namespace {

// Up to here, moving entries one by one costs less than clearing and summing 256 counters.
constexpr std::size_t most_to_insert = 48;

void insertion_sort(std::span<SortEntry> entries) {
  for (std::size_t i = 1; i < entries.size(); ++i) {
    const SortEntry entry = entries[i];
    std::size_t place = i;
    for (; place > 0 && entries[place - 1].key > entry.key; --place) {
      entries[place] = entries[place - 1];
    }
    entries[place] = entry;
  }
}

/// One round of a radix sort: orders the entries by the byte of their keys at `shift`.
void sort_by_byte(std::span<SortEntry> entries, int shift) {
  const std::vector<SortEntry> unsorted(entries.begin(), entries.end());
  std::array<std::uint32_t, 256> places{};
  for (const SortEntry entry : unsorted) ++places[entry.key >> shift & 0xFF];
  std::uint32_t before = 0;
  for (std::uint32_t& place : places) before += std::exchange(place, before);
  for (const SortEntry entry : unsorted) entries[places[entry.key >> shift & 0xFF]++] = entry;
}

}  // namespace

void sort_entries(std::span<SortEntry> entries) {
  if (entries.size() <= most_to_insert) return insertion_sort(entries);
  std::uint32_t varying_bits = 0;
  for (const SortEntry entry : entries) varying_bits |= entry.key ^ entries[0].key;
  for (int shift = 0; shift < 32; shift += 8) {
    if ((varying_bits >> shift & 0xFF) != 0) sort_by_byte(entries, shift);
  }
}

}  // namespace needlescope
