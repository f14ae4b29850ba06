#include "core/table/roles/field_profile.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "core/common/undefined.h"
#include "core/table/cells/decimal_votes.h"
#include "core/table/cells/label_index.h"
#include "core/table/cells/number.h"
#include "core/table/cells/period.h"
#include "core/table/cells/shorthand.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

// Renewals fall on the same day of the year, or on the first or last of a month; losses on any day.
bool areScattered(const std::vector<Period>& periods) {
  std::set<long> days;
  std::set<long> gaps;
  for (std::size_t i = 0; i < periods.size(); ++i) {
    const long day = std::lround(31 * (periods[i].start - std::floor(periods[i].start)));
    if (periods[i].kind == PeriodKind::Date && day > 0 && day < 27) days.insert(day);
    if (i > 0) gaps.insert(std::lround(7 * (periods[i].start - periods[i - 1].start)));
  }
  return days.size() > 2 && 4 * days.size() > periods.size() && gaps.size() > 2;
}

void profileTimes(const std::vector<std::string_view>& values, FieldProfile& found) {
  constexpr std::size_t kMostTried = 40;
  constexpr double kSixtyYears = 720;
  std::size_t tried = 0;
  std::size_t worded = 0;
  std::vector<Period> periods;
  for (std::size_t i = 1; i < values.size() && tried < kMostTried; ++i) {
    if (totalnessOf(values[i]) != Totalness::None) continue;
    ++tried;
    const std::optional<Period> period = parseAnyPeriod(values[i]);
    if (period && period->kind != PeriodKind::Count) periods.push_back(*period);
    if (period && !found.numeric && meaningOf(values[i]).isTime()) ++worded;
  }
  found.periodWords = 2 * worded > tried;
  if (periods.empty() || 3 * periods.size() < 2 * tried) return;
  const auto [first, last] = std::minmax_element(periods.begin(), periods.end(),
                                                 [](Period a, Period b) { return a.start < b.start; });
  // Amounts near 2000 are spread wider than years.
  found.calendar = !found.numeric || last->start - first->start <= kSixtyYears ||
                   (found.meaning.isTime() && periods.size() == tried);
  found.scatteredDays = found.calendar && areScattered(periods);
}

void profileSizes(FieldProfile& found) {
  std::vector<double> positive;
  double count = 0;
  found.smallest = kInfinity;
  found.largest = -kInfinity;
  for (const double number : found.numbers) {
    if (std::isnan(number)) continue;
    ++count;
    found.zeroShare += number == 0 ? 1 : 0;
    found.negativeShare += number < 0 ? 1 : 0;
    found.smallest = std::min(found.smallest, number);
    found.largest = std::max(found.largest, number);
    if (number > 0) positive.push_back(number);
  }
  found.zeroShare /= count;
  found.negativeShare /= count;
  if (positive.empty()) return;
  std::nth_element(positive.begin(), positive.begin() + positive.size() / 2, positive.end());
  found.typical = positive[positive.size() / 2];
}

void profileCells(const Records& records, const Field& field, const Sample& sample, char decimal,
                  FieldProfile& found) {
  LabelIndex labels;
  std::vector<std::optional<WrittenNumber>> parsed(1);  // by label
  std::size_t numeric = 0;
  std::size_t missing = 0;
  std::size_t digitsOnly = 0;
  std::size_t whole = 0;
  std::size_t percent = 0;
  std::size_t steps = 0;
  for (const std::uint32_t record : sample) {
    const std::string_view raw = records.untrimmed(field, record);
    const std::string_view text = isDitto(trimmed(raw)) ? "" : trimmed(raw);
    const std::uint32_t label = labels.add(text);
    if (label == parsed.size()) {
      const char mark = raw.starts_with(kExactNumberMark) ? '.' : decimal;
      parsed.push_back(parseEitherWay(text, mark));
      if (!parsed.back()) parsed.back() = parseShorthand(text, mark);
      if (parsed.back() && std::abs(parsed.back()->value) > kLargestNumber) parsed.back().reset();
    }
    const std::optional<WrittenNumber>& number = parsed[label];
    steps += number && !found.numbers.empty() && number->value == found.numbers.back() + 1 ? 1 : 0;
    found.texts.push_back(text);
    found.numbers.push_back(number ? number->value : kUndefined);
    found.codes.push_back(label == kBlank && !found.codes.empty() ? found.codes.back() : label);
    if (text.empty()) continue;
    ++found.filled;
    // An error stands where a figure would, so a column stays one of figures however broken it is.
    missing += !number && (isMissingMark(text) || isSpreadsheetError(text)) ? 1 : 0;
    if (!number) continue;
    ++numeric;
    digitsOnly += std::all_of(text.begin(), text.end(), isDigit) ? 1 : 0;
    whole += number->value == std::floor(number->value) ? 1 : 0;
    percent += number->percent ? 1 : 0;
  }
  found.distinct = labels.texts().size() - 1;
  found.numeric = numeric > 0 && 2 * numeric >= found.filled - missing;
  found.digitsOnly = found.numeric && 10 * digitsOnly >= 9 * numeric;
  found.whole = found.numeric && 100 * whole >= 99 * numeric;
  found.percent = 2 * percent > numeric;
  found.rowNumber =
      found.digitsOnly && found.distinct == found.filled && 10 * (steps + 1) >= 9 * numeric && steps > 0;
  if (found.numeric) profileSizes(found);
  profileTimes(labels.texts(), found);
}

}  // namespace

std::string headerWithUnits(const Records& records, std::uint32_t field) {
  std::string header = records.fields[field].name;
  for (const std::uint32_t row :
       records.layout == Layout::Long ? records.headerRows : std::vector<std::uint32_t>())
    header.append(" ").append(records.sheet->cell(row, records.fields[field].sheetColumns[0]));
  const CellAt start = records.at(records.fields[field], 0);
  for (std::uint32_t column = 0;
       records.layout == Layout::MeasuresDown && column < std::min(start.column, 4U); ++column) {
    for (const std::uint32_t row : {records.headerRow, start.row}) {
      if (saysOnlyUnit(records.sheet->cell(row, column)))
        header.append(" ").append(records.sheet->cell(row, column));
    }
  }
  return header;
}

std::string currencyOf(std::string_view header, const FieldProfile& profile) {
  constexpr std::size_t kLookedAt = 20;
  std::string currency = currencyIn(header);
  for (std::size_t s = 0; s < std::min(profile.texts.size(), kLookedAt) && currency.empty(); ++s)
    currency = currencyIn(parseEitherWay(profile.texts[s]).value_or(WrittenNumber{}).currency);
  return currency;
}

std::size_t sampleSize(const Records& records) {
  constexpr std::size_t kMostCells = 60'000;
  return std::min(records.size(), std::clamp<std::size_t>(kMostCells / records.fields.size(), 100, 2000));
}

Sample firstRecords(const Records& records) {
  Sample sample(sampleSize(records));
  std::iota(sample.begin(), sample.end(), 0);
  return sample;
}

std::vector<FieldProfile> profileFields(const Records& records, const Sample& sample,
                                        const std::optional<std::string>& decimal) {
  constexpr std::size_t kVoters = 100;
  std::vector<FieldProfile> profiles(records.fields.size());
  std::vector<DecimalVotes> own(profiles.size());
  DecimalVotes table;
  for (std::size_t f = 0; f < profiles.size(); ++f) {
    const Field& field = records.fields[f];
    profiles[f].gathered = !field.gathered.empty() && !field.sheetColumns.empty() && !field.isStub();
    if (field.named && !field.runsAcross()) profiles[f].meaning = meaningOf(field.name);
    for (std::size_t i = 0; i < std::min(sample.size(), kVoters); ++i)
      own[f].add(records.untrimmed(field, sample[i]));
    table.add(own[f]);
  }
  const auto guessFor = [&](std::size_t f) {
    return guessDecimalMark(own[f], profiles[f].meaning, records.sheet->separator);
  };
  // One column's sure guess serves all, or their figures could not be compared.
  char usual = table.verdict();
  for (std::size_t f = 0; f < profiles.size() && usual == 0; ++f) {
    const bool money = profiles[f].meaning.isPremium() || profiles[f].meaning.isLossAmount();
    if (money && !own[f].ambiguous.empty() && guessFor(f).sure) usual = guessFor(f).mark;
  }
  for (std::size_t f = 0; f < profiles.size(); ++f) {
    const char mark = decimal                 ? decimal->front()
                      : own[f].verdict() != 0 ? own[f].verdict()
                      : usual != 0            ? usual
                                              : guessFor(f).mark;
    profileCells(records, records.fields[f], sample, mark, profiles[f]);
  }
  return profiles;
}

}  // namespace credence
