#include "core/table/rows/over_premium.h"

#include <algorithm>
#include <span>

#include "core/common/text.h"
#include "core/table/sheet/row_list.h"

namespace credence {
namespace {

constexpr std::size_t kRecordsJudged = 2000;

bool isOverPremium(const Roles& roles, const std::vector<FieldProfile>& profiles, const Brief& brief) {
  return brief.kind == TableKind::Experience && roles.weight != kNone &&
         profiles[roles.weight].meaning.isPremium();
}

// Of the first records that have a premium, in ascending order.
std::vector<double> firstLossRatios(const Entries& entries) {
  std::vector<double> ratios;
  for (std::size_t i = 0; i < std::min(entries.size(), kRecordsJudged); ++i) {
    const double ratio = entries.value.ofRecord[i] / entries.weight.ofRecord[i];
    if (entries.fate[i] == Fate::Kept && entries.weight.ofRecord[i] > 0 && std::isfinite(ratio))
      ratios.push_back(ratio);
  }
  std::sort(ratios.begin(), ratios.end());
  return ratios;
}

// Payments or reserves with an accountant's minus sign. The changes of a reserve may well be negative.
std::uint32_t negativePart(const Roles& roles, const std::vector<FieldProfile>& profiles) {
  for (const std::uint32_t field : roles.values) {
    const FieldProfile& p = profiles[field];
    if (p.meaning.isLossAmount() && !p.meaning.ideas.anyOf({Idea::Incremental, Idea::Recovery}) &&
        p.largest <= 0 && p.smallest < 0)
      return field;
  }
  return kNone;
}

// One whose losses all have a minus sign, as another insurer may write them. Empty if there is none.
std::string_view negativeClient(const Entries& entries) {
  if (entries.valuation || entries.size() > kRecordsJudged) return "";
  std::vector<int> negatives(entries.risk.uses.size());  // below 0 once one is positive
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries.fate[i] != Fate::Kept || entries.risk.ofRecord[i] >= negatives.size()) continue;
    int& own = negatives[entries.risk.ofRecord[i]];
    own = entries.value.ofRecord[i] > 0 || own < 0 ? -1 : own + (entries.value.ofRecord[i] < 0 ? 1 : 0);
  }
  const auto found = std::find_if(negatives.begin(), negatives.end(), [](int count) { return count > 1; });
  return found == negatives.end() ? "" : entries.risk.index.texts()[found - negatives.begin()];
}

}  // namespace

void warnOfCountsOverPremium(Entries& entries, const std::vector<FieldProfile>& profiles,
                             const Brief& brief) {
  const Roles& roles = entries.roles;
  if (!isOverPremium(roles, profiles, brief) || brief.columns.loss ||
      profiles[roles.values[0]].meaning.sense != Sense::ClaimCount)
    return;
  const std::string name = joinedNames(entries.records, roles.values);
  entries.records.warnings.push_back(
      {"counts-over-premium",
       inQuotes(name) + " counts claims, so the results are claims per unit of premium, not loss "
                        "ratios. Add the claims' amounts to price the losses.",
       {{"Counts are meant", {{"columns.loss", name}}}}});
}

void warnOfPartialWeights(Entries& entries) {
  // What is deducted is mostly empty where there is nothing to deduct.
  const std::span<const NumberColumn> parts(
      entries.weightAddends.data(), entries.weightAddends.size() - entries.roles.weightDeductions.size());
  RowList rows;
  for (std::size_t i = 0; i < entries.size() && !parts.empty(); ++i) {
    const auto isEmpty = [i](const NumberColumn& part) { return isEmptyCell(part.ofRecord[i]); };
    if (entries.fate[i] == Fate::Kept && entries.weight.ofRecord[i] > 0 &&
        std::any_of(parts.begin(), parts.end(), isEmpty))
      rows.add(entries.records.rows[i]);
  }
  if (rows.empty()) return;
  entries.records.warnings.push_back(
      {"partial-weight",
       "An empty part of " + inQuotes(joinedNames(entries.records, entries.roles.weights())) +
           " was counted as 0 (" + rows.text() + "). Fill it in, with 0 if there was no such cover."});
}

void warnOfPartialLosses(Entries& entries) {
  Records& records = entries.records;
  RowList rows;
  std::string example;
  for (const NumberColumn& part : entries.addends) {
    for (std::size_t i = 0; i < entries.size(); ++i) {
      if (!isEmptyCell(part.ofRecord[i]) || entries.fate[i] != Fate::Kept ||
          isEmptyCell(entries.value.ofRecord[i]))
        continue;
      const std::string_view text = records.text(records.fields[part.field], i);
      if (text.empty()) continue;
      rows.add(records.at(records.fields[part.field], i).row);
      example = inQuotes(text) + " in " + inQuotes(records.fields[part.field].name);
    }
  }
  if (rows.empty()) return;
  records.warnings.push_back({"partial-loss", example + " was counted as 0 (" + rows.text() +
                                                  "). Fill in the amount, or 0 if there is none."});
}

void warnOfOddLossRatios(Entries& entries, const std::vector<FieldProfile>& profiles, const Brief& brief) {
  // Thousands against units put a loss ratio of 60 % at 600 or at 0.0006.
  constexpr double kHighest = 30;
  constexpr double kLowest = 0.003;
  const Roles& roles = entries.roles;
  if (!isOverPremium(roles, profiles, brief) || roles.valueKind != ValueKind::Loss ||
      !profiles[roles.values[0]].meaning.isLossAmount())
    return;
  const std::vector<double> ratios = firstLossRatios(entries);
  if (ratios.size() < 2) return;
  const double middle = ratios[(ratios.size() - 1) / 2];
  const std::string losses = inQuotes(joinedNames(entries.records, roles.values));
  const std::string premium = inQuotes(joinedNames(entries.records, roles.weights()));
  const std::string checkUnits = ". Check that both are in one unit, and not one of them in thousands.";
  const bool seemRatios = profiles[roles.values[0]].typical < 3;  // which has a question of its own
  std::string message;
  if (middle < 0 && ratios[ratios.size() * 3 / 4] <= 0) {
    message =
        losses + " is negative in most rows, and was priced so. If the sign marks money paid out, remove it.";
  } else if (middle > kHighest) {
    message =
        losses + " is more than " + numberText(kHighest) + " times " + premium + " in most rows" + checkUnits;
  } else if (middle > 0 && ratios.back() < kLowest && !seemRatios) {
    message = losses + " is less than " + numberText(100 * kLowest, 3) + "% of " + premium + " throughout" +
              checkUnits;
  } else if (const std::uint32_t part = negativePart(roles, profiles); part != kNone) {
    message = inQuotes(entries.records.fields[part].name) +
              " is negative throughout, and so lessens the losses. If the sign marks money owed, remove it.";
  } else if (const std::string_view client = negativeClient(entries); !client.empty()) {
    message = "All the losses of " + inQuotes(client) +
              " are negative, and were priced so. If the sign marks money paid out, remove it.";
  }
  if (!message.empty()) entries.records.warnings.push_back({"odd-loss-ratios", message});
}

}  // namespace credence
