#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/layout/records.h"

namespace credence {

using Sample = std::vector<std::uint32_t>;  // of records
using Codes = std::vector<std::uint32_t>;   // the number of a label, from 1, for each record of the sample

// A field's header, and what its cells in the sample are like.
struct FieldProfile {
  Meaning meaning;
  std::vector<std::string_view> texts;
  std::vector<double> numbers;  // undefined where a text is none
  Codes codes;                  // a blank takes the one above, as in a pivot table
  std::size_t filled = 0;
  std::size_t distinct = 0;
  bool gathered = false;  // from the body of a crosstab

  // Each of these holds for most cells, so that a total or a slip changes nothing.
  bool numeric = false;
  bool digitsOnly = false;
  bool whole = false;  // "1,200.00" too
  bool percent = false;
  bool calendar = false;       // years, quarters or dates
  bool scatteredDays = false;  // dates that are no steps of a calendar
  bool periodWords = false;    // "Year 1"
  bool rowNumber = false;      // counts up by one

  double zeroShare = 0;
  double negativeShare = 0;
  double typical = 0;  // the median of those above 0
  double smallest = 0;
  double largest = 0;

  bool repeats() const { return distinct < filled || filled < texts.size() / 2; }
  bool isFlag() const { return whole && smallest == 0 && largest == 1; }
  bool isConsecutive() const { return whole && distinct > 1 && largest - smallest + 1 <= 1.25 * distinct; }
};

std::vector<FieldProfile> profileFields(const Records& records, const Sample& sample,
                                        const std::optional<std::string>& decimal);

// A line of units below a header is in no field's name, nor are the corner and the cells that lead a row.
std::string headerWithUnits(const Records& records, std::uint32_t field);

// As the header gives it, or else the first cells. Empty where neither does.
std::string currencyOf(std::string_view header, const FieldProfile& profile);

// How many records the profiles look at, and the first so many.
std::size_t sampleSize(const Records& records);
Sample firstRecords(const Records& records);

}  // namespace credence
