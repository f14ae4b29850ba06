#include "core/table/roles/roles.h"

#include <algorithm>
#include <array>

#include "core/common/text.h"

namespace credence {
namespace {

enum class ColumnUse { Exclusive, Shared };

struct ColumnRole {
  const char* option;
  std::optional<std::string> ColumnNames::*name;
  std::uint32_t Roles::*field;
  ColumnUse use;
};

struct LossRole {
  const char* option;
  std::optional<std::string> ColumnNames::*name;
  ValueKind kind;
};

#define CREDENCE_COLUMN(name, use) ColumnRole{#name, &ColumnNames::name, &Roles::name, ColumnUse::use},
#define CREDENCE_LOSSES(name, kind) LossRole{#name, &ColumnNames::name, ValueKind::kind},
constexpr std::array kColumnRoles = {CREDENCE_ROLES(CREDENCE_COLUMN, CREDENCE_NO_ROLE, CREDENCE_COLUMN)};
constexpr std::array kLossRoles = {CREDENCE_ROLES(CREDENCE_NO_ROLE, CREDENCE_LOSSES, CREDENCE_NO_ROLE)};

std::uint32_t takeFirst(std::vector<std::uint32_t>& fields) {
  if (fields.empty()) return kNone;
  const std::uint32_t first = fields[0];
  fields.erase(fields.begin());
  return first;
}

std::vector<std::uint32_t> withFirst(std::uint32_t first, std::vector<std::uint32_t> more) {
  if (first != kNone) more.insert(more.begin(), first);
  return more;
}

class RoleTaker {
 public:
  RoleTaker(const Records& records, const Brief& brief) : records_(records), brief_(brief) {}

  Roles run() {
    const ColumnNames& given = brief_.columns;
    for (const ColumnRole& role : kColumnRoles) {
      if (role.field == &Roles::weight) {
        takeWeights(given.weight);
      } else if (role.use == ColumnUse::Exclusive) {
        roles_.*role.field = take(given.*role.name, role.option);
      }
    }
    for (const LossRole& role : kLossRoles) takeValues(given.*role.name, role.option, role.kind);
    takeAll(given.deduction, "deduction", roles_.deductions);
    takeAll(given.weightDeduction, "weightDeduction", roles_.weightDeductions);
    for (const std::string& name : given.levels.value_or(std::vector<std::string>())) {
      if (!name.empty()) roles_.levels.push_back(take(name, "levels"));
    }
    for (const ColumnRole& role : kColumnRoles) {
      if (role.use == ColumnUse::Shared && role.field != &Roles::count)
        roles_.*role.field = find(given.*role.name, role.option);
    }
    roles_.moreCounts = fieldsNamed(records_, given.count.value_or(""), brief_.columnOption("count"));
    roles_.count = takeFirst(roles_.moreCounts);
    for (const std::string& name : given.ignore.value_or(std::vector<std::string>()))
      takeAll(name, "ignore", roles_.ignored);
    return roles_;
  }

 private:
  [[noreturn]] void refuse(const std::string& message, const std::string& name,
                           const std::string& role) const {
    throw Refusal{.code = "conflicting-columns",
                  .message = message,
                  .value = name,
                  .option = brief_.columnOption(role)};
  }

  std::uint32_t find(const std::optional<std::string>& name, const std::string& role) const {
    return !name || name->empty() ? kNone : fieldNamed(records_, *name, brief_.columnOption(role));
  }

  std::uint32_t unused(std::uint32_t field, const std::string& role) const {
    if (field == kNone || !roles_.uses(field)) return field;
    const std::string& name = records_.fields[field].name;
    refuse("The column " + inQuotes(name) + " is given two roles. Choose one.", name, role);
  }

  std::uint32_t take(const std::optional<std::string>& name, const std::string& role) const {
    return unused(find(name, role), role);
  }

  void takeAll(const std::optional<std::string>& names, const std::string& role,
               std::vector<std::uint32_t>& fields) {
    for (const std::uint32_t field : fieldsNamed(records_, names.value_or(""), brief_.columnOption(role)))
      fields.push_back(unused(field, role));
  }

  void takeWeights(const std::optional<std::string>& names) {
    takeAll(names, "weight", roles_.moreWeights);
    roles_.weight = takeFirst(roles_.moreWeights);
  }

  void takeValues(const std::optional<std::string>& names, const std::string& role, ValueKind kind) {
    if (!names || names->empty()) return;
    const std::vector<std::uint32_t> fields = fieldsNamed(records_, *names, brief_.columnOption(role));
    if (!roles_.values.empty()) refuse("Name one column as ratio, loss or claim, not several.", *names, role);
    for (const std::uint32_t field : fields) roles_.values.push_back(unused(field, role));
    roles_.valueKind = brief_.kind == TableKind::Claims ? ValueKind::Claim : kind;
  }

  const Records& records_;
  const Brief& brief_;
  Roles roles_;
};

}  // namespace

std::vector<std::uint32_t> Roles::weights() const { return withFirst(weight, moreWeights); }

std::vector<std::uint32_t> Roles::counts() const { return withFirst(count, moreCounts); }

bool Roles::hasValue(std::uint32_t field) const {
  return std::count(values.begin(), values.end(), field) > 0;
}

bool Roles::uses(std::uint32_t field) const {
  for (const auto* list :
       {&values, &levels, &deductions, &weightDeductions, &moreCounts, &moreWeights, &ignored}) {
    if (std::count(list->begin(), list->end(), field) > 0) return true;
  }
  return std::any_of(kColumnRoles.begin(), kColumnRoles.end(),
                     [&](const ColumnRole& role) { return this->*role.field == field; });
}

bool Brief::confirms(std::string_view doubt) const {
  return std::find(confirmed.begin(), confirmed.end(), doubt) != confirmed.end();
}

Choice Brief::confirming(const std::string& label, const std::string& doubt) const {
  std::vector<std::string> all = confirmed;
  all.push_back(doubt);
  return listing(label, "confirmed", all);
}

Brief briefOf(const ReadOptions& options, TableKind kind) {
  Brief brief{kind,
              options.columns,
              options.table,
              options.triangle,
              options.decimal,
              options.latestPeriod,
              options.confirmed};
  brief.weightsCountOnce = options.repeatedWeights == RepeatedWeights::Once;
  brief.yearStartIsGiven = options.yearStartMonth.has_value();
  // The groups belong to the risks, which the exposure table lists, whichever option names them.
  if (kind == TableKind::Exposure) {
    brief.columns = options.exposureColumns;
    brief.arrangement = options.exposureTable;
    brief.arrangement.olderRules = options.table.olderRules;
    if (!brief.columns.levels) brief.columns.levels = options.columns.levels;
    if (!brief.columns.group) brief.columns.group = options.columns.group;
  } else if (kind == TableKind::Claims) {
    brief.columns.levels.reset();
    brief.columns.group.reset();
    brief.latestPeriod.reset();
  }
  return brief;
}

Roles givenRoles(const Records& records, const Brief& brief) { return RoleTaker(records, brief).run(); }

void requireRoles(const Records& records, const Roles& roles, const Brief& brief) {
  const auto require = [&](bool found, const std::string& what, const std::string& advice = "") {
    if (found) return;
    throw Refusal{"missing-column", "No column was found that " + what + ". The table has " +
                                        fieldList(records) + ". Choose the column, or add it." + advice};
  };
  const bool exposure = brief.kind == TableKind::Exposure;
  require((!exposure && roles.weightDeductions.empty()) || roles.weight != kNone,
          "holds the weights, such as premiums or exposures");
  require((exposure && roles.squares == kNone) || !roles.values.empty(), "holds the losses or ratios",
          !exposure && roles.weight != kNone ? " If this is an exposure table, give its list of claims too."
                                             : "");
  require(roles.valuation == kNone || roles.period != kNone, "holds the periods of this triangle");
  if (!roles.deductions.empty() && roles.valueKind == ValueKind::Ratio) {
    throw Refusal{
        .code = "conflicting-columns",
        .message = "Amounts cannot be deducted from ratios. Choose a column of amounts, or deduct nothing.",
        .option = brief.columnOption("deduction")};
  }
  if (brief.kind != TableKind::Experience) return;
  if (roles.valueKind == ValueKind::Claim) {
    const std::string names = joinedNames(records, roles.values);
    Choice addUp{"Add the rows up instead", {{"columns.loss", names}}};
    if (brief.columns.claim) addUp.settings.push_back({"columns.claim"});
    throw Refusal{.code = "no-exposure",
                  .message =
                      "This is a list of single claims, and it needs an exposure table: each client's "
                      "premium or exposure by period, "
                      "with the clients that had no claim. Add one, or choose " +
                      inQuotes(names) + " as the loss column to add the rows up.",
                  .value = names,
                  .choices = {addUp}};
  }
  require(roles.risk != kNone || roles.period != kNone || brief.columns.risk, "names the clients");
}

ColumnNames namesOf(const Records& records, const Roles& roles) {
  ColumnNames names;
  for (const ColumnRole& role : kColumnRoles) {
    if (roles.*role.field != kNone) names.*role.name = records.fields[roles.*role.field].name;
  }
  for (const LossRole& role : kLossRoles) {
    if (roles.valueKind == role.kind && !roles.values.empty())
      names.*role.name = joinedNames(records, roles.values);
  }
  if (!roles.moreWeights.empty()) names.weight = joinedNames(records, roles.weights());
  if (!roles.moreCounts.empty()) names.count = joinedNames(records, roles.counts());
  if (!roles.deductions.empty()) names.deduction = joinedNames(records, roles.deductions);
  if (!roles.weightDeductions.empty()) names.weightDeduction = joinedNames(records, roles.weightDeductions);
  names.levels.emplace();
  for (const std::uint32_t level : roles.levels) names.levels->push_back(records.fields[level].name);
  names.ignore.emplace();
  for (const std::uint32_t field : roles.ignored) names.ignore->push_back(records.fields[field].name);
  return names;
}

}  // namespace credence
