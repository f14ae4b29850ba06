#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "core/table/layout/across_labels.h"
#include "core/table/layout/records.h"

namespace credence {

// One rectangle of a crosstab. Losses and premiums often stand as two, below or beside each other.
struct Block {
  std::string title;  // what it measures, if a title or its corner says
  std::vector<std::uint32_t> stubColumns;
  std::vector<AcrossColumn> columns;
  std::vector<std::uint32_t> rows;
};

// Notes the further header rows and the titles in `records`.
std::vector<Block> findBlocks(const Header& header, const Across& across, Records& records);

inline constexpr std::size_t kRowsLookedAt = 100;

// The texts of a column in so many of the block's first rows.
std::set<std::string_view> valuesIn(const Sheet& sheet, const Block& block, std::uint32_t column);

}  // namespace credence
