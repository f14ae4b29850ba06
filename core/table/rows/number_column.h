#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "core/table/layout/records.h"

namespace credence {

// A field of figures. An empty or missing cell is NaN; one that is no usable number is infinite.
struct NumberColumn {
  std::uint32_t field = kNone;
  std::vector<double> ofRecord;
  bool percent = false;
  bool plain = true;  // every cell is digits with at most a decimal mark, so none needs a second look

  bool exists() const { return field != kNone; }
  double usableOrZero(std::size_t record) const {
    return exists() && std::isfinite(ofRecord[record]) ? ofRecord[record] : 0;
  }
};

// A sum that is so small a share of its terms is 0 but for rounding.
inline constexpr double kCancelled = 1e-12;

inline bool isEmptyCell(double number) { return std::isnan(number); }
inline bool isUnreadable(double number) { return std::isinf(number); }

// Warns where a column mixes currencies, or per cent with plain figures.
NumberColumn readNumbers(Records& records, std::uint32_t field, char decimal, bool olderRules = false);

// An empty cell beside a filled one counts as 0.
NumberColumn addedUp(const std::vector<NumberColumn>& addends);

}  // namespace credence
