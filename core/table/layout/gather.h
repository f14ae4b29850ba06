#pragma once

#include <vector>

#include "core/table/layout/blocks.h"

namespace credence {

// Makes one record of each row name and each label across the top, with a field for each measure.
void gather(const Header& header, const std::vector<Block>& blocks, std::uint32_t measureColumn,
            Records& records);

}  // namespace credence
