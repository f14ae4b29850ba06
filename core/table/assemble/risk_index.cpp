#include "core/table/assemble/risk_index.h"

#include <unordered_map>

#include "core/common/batches.h"
#include "core/common/text.h"
#include "core/table/assemble/similar_names.h"

namespace credence {
namespace {

Grouping groupingOf(const Entries& entries, const LabelColumn& column,
                    const std::vector<std::size_t>& firstRecords) {
  Grouping grouping{.column = entries.records.fields[column.field].name};
  std::vector<std::uint32_t> numberOfLabel(column.index.texts().size(), kNone);
  for (const std::size_t record : firstRecords) {
    std::uint32_t& number = numberOfLabel[column.ofRecord[record]];
    if (number == kNone) {
      number = grouping.labels.size();
      grouping.labels.emplace_back(column.text(record));
    }
    grouping.labelOfRisk.push_back(number);
  }
  return grouping;
}

// Numbers each distinct pair of an identity so far and a label, and gives how many there are.
std::size_t refine(std::vector<std::uint32_t>& identity, const LabelColumn& column) {
  std::unordered_map<std::uint64_t, std::uint32_t> numbers;
  std::uint64_t lastPair = ~std::uint64_t{0};
  std::uint32_t number = 0;
  for (std::size_t i = 0; i < identity.size(); ++i) {
    const std::uint64_t pair = std::uint64_t{identity[i]} << 32U | column.ofRecord[i];
    if (pair != lastPair) number = numbers.try_emplace(pair, numbers.size()).first->second;
    lastPair = pair;
    identity[i] = number;
  }
  return numbers.size();
}

}  // namespace

std::vector<std::uint32_t> indexRisks(const Entries& entries, Portfolio& portfolio) {
  std::vector<std::uint32_t> riskOf = entries.risk.ofRecord;
  std::size_t identities = entries.risk.index.texts().size();
  for (const LabelColumn& level : entries.levels) identities = refine(riskOf, level);

  std::vector<std::uint32_t> numberOf(identities, kNone);
  std::vector<std::size_t> firstRecords;
  std::vector<bool> usedNames(entries.risk.index.texts().size());
  portfolio.riskNames.reserve(identities);
  firstRecords.reserve(identities);
  std::size_t changesGroup = kNone;
  inBatches(entries.size(), [&](std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < end; ++i) {
      if (entries.fate[i] == Fate::Dropped) {
        riskOf[i] = kNone;
        continue;
      }
      std::uint32_t& number = numberOf[riskOf[i]];
      if (number == kNone) {
        number = firstRecords.size();
        firstRecords.push_back(i);
        portfolio.riskNames.emplace_back(entries.risk.text(i));
        usedNames[entries.risk.ofRecord[i]] = true;
      }
      if (entries.group && entries.group->ofRecord[i] != entries.group->ofRecord[firstRecords[number]])
        changesGroup = i;
      riskOf[i] = number;
    }
  });

  for (const LabelColumn& level : entries.levels)
    portfolio.levels.push_back(groupingOf(entries, level, firstRecords));
  if (entries.group) portfolio.group = groupingOf(entries, *entries.group, firstRecords);
  if (changesGroup != kNone) {
    portfolio.warnings.push_back(
        {"changing-group", "Some clients, such as " + inQuotes(entries.risk.text(changesGroup)) +
                               ", change their group. Each stays in the group of its first row."});
  }
  warnOfSimilarNames(entries.risk, usedNames, portfolio.warnings);
  return riskOf;
}

}  // namespace credence
