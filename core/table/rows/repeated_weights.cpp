#include "core/table/rows/repeated_weights.h"

#include <algorithm>
#include <map>

#include "core/common/text.h"

namespace credence {
namespace {

using CellKey = std::pair<std::uint32_t, std::uint32_t>;

CellKey cellOf(const Entries& entries, std::size_t record, bool byRisk) {
  return {byRisk ? entries.risk.ofRecord[record] : 0, entries.periodOf(record)};
}

// Most periods have several rows and one weight among them. One weight throughout is a textbook's.
bool rowsShareOneWeight(const Entries& entries, bool byRisk) {
  constexpr std::size_t kLookedAt = 2000;
  struct Cell {
    double weight = 0;
    std::size_t rows = 0;
  };
  std::map<CellKey, Cell> cells;
  for (std::size_t i = 0; i < std::min(entries.size(), kLookedAt); ++i) {
    if (entries.fate[i] != Fate::Kept || !entries.hasFigure(i)) continue;
    Cell& cell = cells[cellOf(entries, i, byRisk)];
    const double weight = entries.weight.usableOrZero(i);
    if (weight != 0 && cell.weight != 0 && weight != cell.weight) return false;
    if (weight != 0) cell.weight = weight;
    cell.rows += weight != 0 || !byRisk ? 1 : 0;
  }
  const auto isParted = [](const auto& cell) { return cell.second.rows > 1; };
  const auto isUnlikeFirst = [&](const auto& cell) {
    return cell.second.weight != cells.begin()->second.weight;
  };
  return 2 * std::count_if(cells.begin(), cells.end(), isParted) > std::ssize(cells) &&
         (byRisk || std::any_of(cells.begin(), cells.end(), isUnlikeFirst));
}

void countOnce(Entries& entries) {
  std::map<CellKey, double> firstWeights;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    double& weight = entries.weight.ofRecord[i];
    if (entries.fate[i] != Fate::Kept || !(weight > 0)) continue;
    const auto [first, isNew] = firstWeights.try_emplace(cellOf(entries, i, true), weight);
    if (!isNew && first->second == weight) weight = 0;
  }
}

}  // namespace

void settleRepeatedWeights(Entries& entries, const std::vector<FieldProfile>& profiles,
                           std::optional<RepeatedWeights> chosen, Warnings& doubts) {
  const Roles& roles = entries.roles;
  if (!entries.period || !entries.weight.exists() || entries.valuation || roles.valueKind != ValueKind::Loss)
    return;
  if (chosen == RepeatedWeights::Once) countOnce(entries);
  if (chosen || !entries.weightMeaning.isVolume() || entries.records.layout != Layout::Long) return;
  const bool ofEachRisk = rowsShareOneWeight(entries, true);
  if (!ofEachRisk && (roles.risk == kNone || profiles[roles.risk].meaning.namesRisks() ||
                      !rowsShareOneWeight(entries, false)))
    return;
  Choice once{ofEachRisk ? "It counts once" : "It is one client, and counts once",
              {{"repeatedWeights", "once"}}};
  if (!ofEachRisk) once.settings.push_back({"columns.risk"});
  doubts.push_back(
      {"repeated-weights",
       inQuotes(joinedNames(entries.records, roles.weights())) +
           " has one figure for all the rows of a period, but was read as each row's own. If it is the " +
           "whole period's, the price is wrong until it counts once.",
       {once, {"Each row has its own", {{"repeatedWeights", "add"}}}}});
}

}  // namespace credence
