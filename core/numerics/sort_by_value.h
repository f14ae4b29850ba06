#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <vector>

namespace credence {

// Sorts items by their `value`. Many items are first spread over buckets by the leading bits of the value,
// which rise with it; for a million claims that is several times faster than comparing alone.
template <class Item>
void sortByValue(std::vector<Item>& items) {
  const auto less = [](const Item& a, const Item& b) { return a.value < b.value; };
  constexpr std::size_t kFew = 2000;
  if (items.size() < kFew) return std::sort(items.begin(), items.end(), less);

  const auto keyOf = [](const Item& item) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &item.value, sizeof bits);
    return item.value > 0 ? bits : 0;
  };
  std::uint64_t lowest = ~std::uint64_t{0};
  std::uint64_t highest = 0;
  for (const Item& item : items) {
    if (item.value > 0) lowest = std::min(lowest, keyOf(item));
    highest = std::max(highest, keyOf(item));
  }
  lowest = std::min(lowest, highest);
  unsigned shift = 0;
  while ((highest - lowest) >> shift > items.size() / 4) ++shift;
  const auto bucketOf = [&](const Item& item) { return (std::max(keyOf(item), lowest) - lowest) >> shift; };

  std::vector<std::uint32_t> ends(((highest - lowest) >> shift) + 2);
  for (const Item& item : items) ++ends[bucketOf(item) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<Item> sorted(items.size());
  for (const Item& item : items) sorted[ends[bucketOf(item)]++] = item;
  for (std::size_t b = 0; b + 1 < ends.size(); ++b) {
    std::sort(sorted.begin() + (b == 0 ? 0 : ends[b - 1]), sorted.begin() + ends[b], less);
  }
  items = std::move(sorted);
}

}  // namespace credence
