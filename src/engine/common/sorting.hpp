#pragma once

#include <cstdint>
#include <span>
#include <vector>

// Stable sorting by an integer key, in linear time. Every caller shares one copy of the code, where
// `std::sort` would add its own to the module for each comparison.
namespace needlescope {

/// A key, and the number of the item that it belongs to.
struct SortEntry {
  std::uint32_t key;
  std::uint32_t item;
};

/// Ascending. Entries with equal keys keep their order.
void sort_entries(std::span<SortEntry> entries);

/// Orders `items` by `key_of(item)`, which is not negative. Items with equal keys keep their order.
template <typename Item>
void sort_ascending(std::vector<Item>& items, auto key_of) {
  std::vector<SortEntry> entries(items.size());
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    entries[i] = {static_cast<std::uint32_t>(key_of(items[i])), i};
  }
  sort_entries(entries);
  const std::vector<Item> unsorted = items;
  for (std::size_t i = 0; i < items.size(); ++i) items[i] = unsorted[entries[i].item];
}

template <typename Item>
void sort_descending(std::vector<Item>& items, auto key_of) {
  sort_ascending(items, [&](const Item& item) { return UINT32_MAX - key_of(item); });
}

}  // namespace needlescope
