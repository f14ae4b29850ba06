#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/experience/portfolio.h"
#include "core/table/cells/timeline.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/roles/roles.h"
#include "core/table/rows/labels.h"
#include "core/table/rows/number_column.h"

namespace credence {

enum class Fate : std::uint8_t {
  Kept,
  NameOnly,  // a new risk: it is listed, but has no observation
  Dropped
};

// The fields that have a role, parsed, and what is to become of each record.
struct Entries {
  Records records;
  Roles roles;
  LabelColumn risk;  // without a field where the table is one client's
  std::optional<LabelColumn> period;
  std::vector<LabelColumn> levels;
  std::optional<LabelColumn> group;
  std::optional<LabelColumn> valuation;
  Timeline timeline;
  Timeline valuations;
  NumberColumn value;
  std::vector<NumberColumn> addends;  // where `value` is the sum of several
#define CREDENCE_NUMBERS(name, use) NumberColumn name;
  CREDENCE_ROLES(CREDENCE_NO_ROLE, CREDENCE_NO_ROLE, CREDENCE_NUMBERS)
#undef CREDENCE_NUMBERS
  std::vector<NumberColumn> weightAddends;  // where `weight` is the sum of several
  NumberColumn units;                       // such as vehicles, beside a premium
  std::vector<Fate> fate;
  std::uint32_t latestPeriod = kNone;   // the table's last, before any row was left out
  std::uint32_t currentPeriod = kNone;  // the last with a weight, before a filter chose among the risks
  std::optional<double> valuedAt;
  std::vector<PartHint> partHints;
  Meaning weightMeaning;
  LossKind lossKind = LossKind::Amounts;
  double reservedShare = 0;
  Choices partingFilters;  // each would keep one of the rows that share a risk and period

  std::size_t size() const { return records.size(); }

  // kNone where the record's label is no period, and 0 where the table has none.
  std::uint32_t periodOf(std::size_t record) const {
    return period ? timeline.periodOfLabel[period->ofRecord[record]] : 0;
  }

  // The same for a triangle's valuation.
  std::uint32_t valuationOf(std::size_t record) const {
    return valuation ? valuations.periodOfLabel[valuation->ofRecord[record]] : 0;
  }

  bool allHavePeriods() const {
    for (std::size_t label = 0; period && label < period->uses.size(); ++label) {
      if (period->uses[label] > 0 && timeline.periodOfLabel[label] == kNone) return false;
    }
    return true;
  }

  bool hasFigure(std::size_t record) const {
    return (value.exists() && std::isfinite(value.ofRecord[record])) ||
           (weight.exists() && std::isfinite(weight.ofRecord[record]));
  }

  bool lacksFigures(std::size_t record) const {
    return (!value.exists() || isEmptyCell(value.ofRecord[record])) &&
           (!weight.exists() || isEmptyCell(weight.ofRecord[record]));
  }

  void drop(std::size_t record, SkipReason reason) {
    fate[record] = Fate::Dropped;
    records.skip(records.rows[record], reason);
  }
};

}  // namespace credence
