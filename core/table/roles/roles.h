#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/table/cells/label_index.h"
#include "core/table/layout/records.h"
#include "core/table/read_options.h"

namespace credence {

enum class TableKind {
  Experience,  // ratios or losses, with their weights
  Claims,      // single claims, whose weights are in an exposure table
  Exposure
};

enum class ValueKind { Ratio, Loss, Claim };

// Which field plays which part; kNone where none does.
struct Roles {
#define CREDENCE_FIELD(name, use) std::uint32_t name = kNone;
  CREDENCE_ROLES(CREDENCE_FIELD, CREDENCE_NO_ROLE, CREDENCE_FIELD)
#undef CREDENCE_FIELD
  Accrual accrual = Accrual::Cumulative;
  std::vector<std::uint32_t> values;  // added up
  ValueKind valueKind = ValueKind::Loss;
  std::vector<std::uint32_t> moreWeights;  // added to the weight
  std::vector<std::uint32_t> moreCounts;   // added to the count
  std::vector<std::uint32_t> deductions;   // from the values
  std::vector<std::uint32_t> weightDeductions;
  std::vector<std::uint32_t> levels;
  std::vector<std::uint32_t> ignored;

  std::vector<std::uint32_t> weights() const;
  std::vector<std::uint32_t> counts() const;
  bool hasValue(std::uint32_t field) const;
  bool uses(std::uint32_t field) const;  // or ignores it
};

// What a list of claims has to fit.
struct ExposureFacts {
  const LabelIndex* riskNames;  // null for one client without a name
  bool oneClient;
  const LabelIndex* periodLabels;  // null where there are no periods
  std::string periodHeader;
};

// What is known of a table before it is looked at.
struct Brief {
  TableKind kind;
  ColumnNames columns;
  Arrangement arrangement;
  std::optional<Accrual> accrual;
  std::optional<std::string> decimal;
  std::optional<std::string> latestPeriod;
  std::vector<std::string> confirmed;
  std::optional<ExposureFacts> exposure;
  bool weightsCountOnce = false;
  bool yearStartIsGiven = false;

  bool confirms(std::string_view doubt) const;
  Choice confirming(const std::string& label, const std::string& doubt) const;

  // The path of an option for this table.
  std::string columnOption(const std::string& role) const {
    return (kind == TableKind::Exposure ? "exposureColumns." : "columns.") + role;
  }
  std::string tableOption(const std::string& name) const {
    return (kind == TableKind::Exposure ? "exposureTable." : "") + name;
  }
};

Brief briefOf(const ReadOptions& options, TableKind kind);

// The roles that the user named. Refuses a name that is no field's, and a field with two roles.
Roles givenRoles(const Records& records, const Brief& brief);

// Refuses where a part that this kind of table needs has no field.
void requireRoles(const Records& records, const Roles& roles, const Brief& brief);

ColumnNames namesOf(const Records& records, const Roles& roles);

}  // namespace credence
