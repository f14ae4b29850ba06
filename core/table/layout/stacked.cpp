#include "core/table/layout/stacked.h"

#include <algorithm>
#include <string>

#include "core/table/cells/label_index.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/layout/header.h"

namespace credence {
namespace {

bool isFigureField(const Records& plain, const Field& field) {
  return holdsFigures(*plain.sheet, field.sheetColumns[0], plain.rows[0]);
}

std::uint32_t findMeasureField(const Records& plain, bool chosen) {
  constexpr std::size_t kRecordsLookedAt = 200;
  const std::size_t count = std::min(plain.size(), kRecordsLookedAt);
  for (std::uint32_t field = plain.fields.size(); field-- > 0;) {
    if (isFigureField(plain, plain.fields[field])) continue;
    std::set<std::string_view> names;
    for (std::size_t i = 0; i < count; ++i) names.insert(plain.text(plain.fields[field], i));
    names.erase("");
    const bool few = names.size() > 1 && names.size() <= std::min(kMostMeasuresDown, count / 2);
    if (few && (chosen || areMostlyMeasures(names) || namePremiumAndLosses(names))) return field;
  }
  return kNone;
}

std::uint32_t findFigureField(const Records& plain) {
  for (std::uint32_t field = plain.fields.size(); field-- > 0;) {
    const Meaning meaning = meaningOf(plain.fields[field].name);
    const bool general = !meaning.isKnown() || meaning.isLossAmount();
    if (general && isFigureField(plain, plain.fields[field])) return field;
  }
  return kNone;
}

bool anyIsPlainly(const std::set<std::string_view>& names, bool (Meaning::*test)() const) {
  return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
    const Meaning meaning = meaningOf(name);
    return (meaning.*test)() && meaning.otherWords == 0;
  });
}

}  // namespace

bool areMostlyMeasures(const std::set<std::string_view>& names) {
  const std::size_t measures =
      std::count_if(names.begin(), names.end(), [](auto name) { return meaningOf(name).isMeasure(); });
  return measures > 1 && 3 * measures >= 2 * names.size();
}

bool nameLosses(const std::set<std::string_view>& names) {
  return anyIsPlainly(names, &Meaning::isLossAmount);
}

bool namePremiumAndLosses(const std::set<std::string_view>& names) {
  return anyIsPlainly(names, &Meaning::isPremium) && nameLosses(names);
}

Records unstacked(const Records& plain, const std::vector<int>& skipRows, bool chosen) {
  constexpr std::size_t kTrialRows = 2000;  // where hardly any of these pair up, the rest are not tried
  const std::uint32_t measureField = plain.rows.empty() ? kNone : findMeasureField(plain, chosen);
  const std::uint32_t figureField = measureField == kNone ? kNone : findFigureField(plain);
  if (figureField == kNone) return {};

  Records records = plain;
  records.layout = Layout::MeasuresDown;
  records.rows.clear();
  records.fields.erase(records.fields.begin() + std::max(measureField, figureField));
  records.fields.erase(records.fields.begin() + std::min(measureField, figureField));
  const std::size_t keyFields = records.fields.size();
  const std::set<int> unwanted(skipRows.begin(), skipRows.end());
  LabelIndex measures;
  std::vector<std::uint32_t> fieldOfMeasure(kMostMeasuresDown + 2, kNone);
  KeyIndex keys;
  std::vector<std::uint32_t> recordOfKey;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (i == kTrialRows && !chosen && 10 * records.size() > 9 * i) return {};
    if (unwanted.contains(static_cast<int>(plain.rows[i] + 1))) {
      records.skip(plain.rows[i], SkipReason::Chosen);
      continue;
    }
    const std::string_view name = plain.text(plain.fields[measureField], i);
    std::uint32_t& field = fieldOfMeasure[measures.add(name)];
    if (field == kNone) {
      if (records.fields.size() == keyFields + kMostMeasuresDown) return {};
      field = records.fields.size();
      records.fields.push_back({.name = name.empty() ? "Values" : std::string(name),
                                .sheetColumns = plain.fields[figureField].sheetColumns});
    }
    std::uint32_t key = 0;
    for (std::size_t k = 0; k < keyFields; ++k) key = keys.extended(key, plain.text(records.fields[k], i));
    while (recordOfKey.size() <= key) recordOfKey.push_back(records.size());
    std::vector<CellAt>& cells = records.fields[field].gathered;
    std::uint32_t& record = recordOfKey[key];
    if (record < cells.size() && cells[record].row != kNone) record = records.size();  // the row stands twice
    if (record == records.size()) records.rows.push_back(plain.rows[i]);
    while (cells.size() <= record) cells.emplace_back();
    cells[record] = plain.at(plain.fields[figureField], i);
  }
  for (std::size_t k = keyFields; k < records.fields.size(); ++k)
    records.fields[k].gathered.resize(records.size());
  // Where few rows pair up, the column is a status, as in a list of claims that are "paid" or "outstanding".
  return chosen || 4 * records.size() <= 3 * plain.size() ? records : Records();
}

}  // namespace credence
