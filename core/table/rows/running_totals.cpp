#include "core/table/rows/running_totals.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/common/sorting.h"
#include "core/common/text.h"
#include "core/table/roles/figure_facts.h"

namespace credence {
namespace {

// Each risk's records among the first `count`, in order of time.
Histories historiesOf(const Entries& entries, std::size_t count) {
  std::map<std::uint32_t, std::vector<std::uint32_t>> ofRisk;
  for (std::uint32_t i = 0; i < std::min(entries.size(), count); ++i) {
    if (entries.fate[i] == Fate::Kept && entries.hasFigure(i)) ofRisk[entries.risk.ofRecord[i]].push_back(i);
  }
  Histories histories;
  for (auto& [risk, records] : ofRisk) {
    stableSort(records, [&](auto a, auto b) { return entries.periodOf(a) < entries.periodOf(b); });
    histories.push_back(std::move(records));
  }
  return histories;
}

bool neverFalls(const NumberColumn& column, const Histories& histories) {
  const auto falls = [&](auto a, auto b) { return column.usableOrZero(b) < column.usableOrZero(a); };
  return column.exists() && std::all_of(histories.begin(), histories.end(), [&](const auto& records) {
           return std::adjacent_find(records.begin(), records.end(), falls) == records.end();
         });
}

// Each step is about as large as the one before, and the first as the first figure.
bool pilesUp(const NumberColumn& column, const Histories& histories) {
  constexpr double kMostChange = 1.6;
  for (const std::vector<std::uint32_t>& records : histories) {
    double step = column.usableOrZero(records[0]);
    for (std::size_t t = 1; t < records.size(); ++t) {
      const double before =
          std::exchange(step, column.usableOrZero(records[t]) - column.usableOrZero(records[t - 1]));
      const bool mayBePart = t + 1 == records.size();
      if (!(step > (mayBePart ? 0 : before / kMostChange)) || step > kMostChange * before) return false;
    }
  }
  return true;
}

void takeOffEarlierPeriods(NumberColumn& column, const Histories& histories) {
  column.plain = false;
  for (const std::vector<std::uint32_t>& records : column.exists() ? histories : Histories()) {
    double before = 0;
    for (const std::uint32_t record : records) {
      double& figure = column.ofRecord[record];
      if (std::isfinite(figure)) figure -= std::exchange(before, figure);
    }
  }
}

void askIfRunning(const Entries& entries, const std::vector<FieldProfile>& profiles, Warnings& doubts) {
  constexpr std::size_t kLookedAt = 2000;
  const Roles& roles = entries.roles;
  const Histories histories = historiesOf(entries, kLookedAt);
  std::size_t longest = 0;
  for (const std::vector<std::uint32_t>& records : histories) longest = std::max(longest, records.size());
  if (profiles[roles.values[0]].distinct < 2 || !neverFalls(entries.value, histories)) return;
  const bool said = profiles[roles.values[0]].meaning.ideas.has(Idea::Cumulative);
  const bool both = entries.weight.exists() && pilesUp(entries.weight, histories);
  // Three periods often rise by chance, so they need both signs.
  if ((!both && !said) || longest < (both && said ? 3 : 4)) return;
  const std::string losses = inQuotes(joinedNames(entries.records, roles.values));
  doubts.push_back(
      {"running-totals",
       (both ? losses + " and " + inQuotes(joinedNames(entries.records, roles.weights())) + " never fall"
             : losses + " never falls") +
           " from one period to the next. If each figure includes the earlier periods, the price is wrong "
           "until those are taken off.",
       {{"Take the earlier periods off", {{"runningTotals", both ? "both" : "losses"}}},
        {"Each period stands alone", {{"runningTotals", "none"}}}}});
}

}  // namespace

void settleRunningTotals(Entries& entries, const std::vector<FieldProfile>& profiles,
                         std::optional<RunningTotals> chosen, Warnings& doubts) {
  if (!entries.period || !entries.value.exists() || entries.valuation ||
      entries.roles.valueKind != ValueKind::Loss || chosen == RunningTotals::None)
    return;
  if (!chosen) return askIfRunning(entries, profiles, doubts);
  const Histories histories = historiesOf(entries, entries.size());
  takeOffEarlierPeriods(entries.value, histories);
  if (chosen == RunningTotals::Both) takeOffEarlierPeriods(entries.weight, histories);
  if (neverFalls(entries.count, histories)) takeOffEarlierPeriods(entries.count, histories);
}

}  // namespace credence
