#include <set>

#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/candidates.h"
#include "core/table/roles/scores.h"

namespace credence {
namespace {

using namespace score;

double shareAmong(const FieldProfile& p, const LabelIndex& known) {
  const auto found = [&](std::string_view text) { return !text.empty() && known.find(text) != kNone; };
  return 1.0 * std::count_if(p.texts.begin(), p.texts.end(), found) / p.filled;
}

// Blanks below the first columns' names are a pivot table's.
bool isHalfEmpty(const FieldProfile& p, std::uint32_t field) {
  return 2 * p.filled < p.texts.size() && (field > 2 || p.texts[0].empty());
}

double asRisk(const Survey& survey, const Brief& brief, std::uint32_t field) {
  const FieldProfile& p = survey.profiles[field];
  const bool client = p.meaning.namesRisks();
  if (survey.records.fields[field].numbersRows())
    return survey.records.layout == Layout::PeriodsAcross ? kNumberedRows : kNever;
  if (p.numeric && totalnessOf(survey.records.fields[field].name) >= Totalness::Bare) return kNever;
  double points = ofHeader(p.meaning.sense).risk;
  if (!p.numeric) points += kRiskOfWords;
  if (p.numeric && !p.whole) points += kRiskOfFractions;
  if (p.rowNumber && !client) points += kRiskOfRowNumbers;
  if ((p.calendar || p.periodWords) && !client && !p.meaning.isTime()) points += kRiskOfPeriods;
  if (p.distinct == 2 && p.filled > 20 && !client) points += kRiskOfTwoValues;
  if (p.distinct == 1 && !client) points += kOneValueWithoutName;
  if (p.numeric && !p.meaning.isKnown() && p.largest > 2 * p.smallest &&
      p.largest > 3.0 * survey.records.size())
    points += kRiskOfAmounts;
  if (isHalfEmpty(p, field)) points += kRiskHalfEmpty;
  if (field > 2 && p.filled < p.texts.size() && !client) points += kRiskWithGaps;
  if (brief.exposure && brief.exposure->riskNames != nullptr) {
    const double share = shareAmong(p, *brief.exposure->riskNames);
    if (share > 0) points = std::max(points, 0.0) + kNamesInExposure * share;
  }
  return points;
}

double asPeriod(const Survey& survey, const Brief& brief, std::uint32_t field) {
  const FieldProfile& p = survey.profiles[field];
  if (survey.records.fields[field].numbersRows()) return kNumberedRows;
  double points = ofHeader(p.meaning.sense).period;
  if (p.meaning.isTime()) {
    if (!p.numeric && !p.calendar && !p.periodWords) points += kPeriodOfWords;
  } else if (p.calendar || p.periodWords) {
    points += kCalendarWithoutHeader;
  } else if (survey.records.layout != Layout::RisksAcross) {
    points += p.isConsecutive() && p.repeats() ? kCountsWithoutHeader : kNever;
  } else {
    points = 0;
  }
  if (p.distinct == 1) points += kOnePeriod;
  if (isHalfEmpty(p, field)) points += kPeriodHalfEmpty;
  if (brief.exposure && brief.exposure->periodLabels != nullptr) {
    points += kPeriodsInExposure * shareAmong(p, *brief.exposure->periodLabels);
    if (squeezed(survey.records.fields[field].name) == squeezed(brief.exposure->periodHeader))
      points += kSameHeaderAsExposure;
  }
  return points;
}

// 1, 2, 3 or 12, 24, 36; the first step may be shorter.
bool countsEvenly(const FieldProfile& p) {
  constexpr std::size_t kMostAges = 150;
  if (!p.numeric || p.negativeShare > 0 || p.distinct > kMostAges || 2 * p.distinct > p.filled + 1)
    return false;
  std::set<double> ages;
  for (const double age : p.numbers) {
    if (!std::isnan(age)) ages.insert(age);
  }
  if (ages.size() < 2) return false;
  const double step = *ages.rbegin() - *std::next(ages.rbegin());
  const std::size_t even =
      std::count_if(ages.begin(), ages.end(), [&](double age) { return ages.contains(age + step); });
  return 4 * (even + 1) >= 3 * ages.size() && p.smallest <= 2 * step && step <= 12;
}

double asValuation(const Survey& survey, const Brief& /*brief*/, std::uint32_t field) {
  const FieldProfile& p = survey.profiles[field];
  if (survey.records.fields[field].numbersRows() && survey.records.labels != AcrossLabels::Calendar)
    return kNever;
  const bool possible =
      p.meaning.sense == Sense::Valuation || (p.calendar && !p.scatteredDays) || countsEvenly(p);
  return p.distinct > 1 && possible ? ofHeader(p.meaning.sense).valuation : kNever;
}

struct KeyRole {
  const std::optional<std::string>& name;
  std::uint32_t given;
  bool runsAcross;
  double (*score)(const Survey&, const Brief&, std::uint32_t);
  std::size_t most;
};

std::vector<Candidate> candidatesFor(const KeyRole& role, const Survey& survey, const Brief& brief,
                                     const Roles& given) {
  const std::vector<Field>& fields = survey.records.fields;
  const auto across =
      std::find_if(fields.begin(), fields.end(), [](const Field& field) { return field.runsAcross(); });
  const bool crosstab = across != fields.end();
  const auto acrossField = static_cast<std::uint32_t>(across - fields.begin());
  if (role.name) {
    if (role.given == kNone) return {{}};
    const bool fits =
        !crosstab || (role.runsAcross ? role.given == acrossField : fields[role.given].isStub());
    if (!fits && !brief.arrangement.layout) return {};
    const double points = role.given == acrossField ? 0 : role.score(survey, brief, role.given);
    return {{role.given, std::max(points, 0.0)}};
  }
  if (crosstab && role.runsAcross && !given.uses(acrossField)) return {{acrossField}};

  std::vector<Candidate> found;
  for (std::uint32_t i = 0; i < fields.size(); ++i) {
    if (given.uses(i) || survey.profiles[i].filled == 0 || (crosstab && !fields[i].isStub())) continue;
    found.push_back(
        {i, role.score(survey, brief, i) + qualifierScore(survey, i), !survey.profiles[i].meaning.isKnown()});
  }
  keepLikeliest(found, role.most);
  found.emplace_back();
  return found;
}

}  // namespace

KeyCandidates keyCandidates(const Survey& survey, const Brief& brief, const Roles& given) {
  const Layout layout = survey.records.layout;
  const ColumnNames& names = brief.columns;
  const bool periodsAcross = layout == Layout::PeriodsAcross || layout == Layout::MeasuresDown;
  KeyCandidates found{
      candidatesFor({names.risk, given.risk, layout == Layout::RisksAcross, asRisk, 7}, survey, brief, given),
      candidatesFor({names.period, given.period, periodsAcross, asPeriod, 3}, survey, brief, given),
      candidatesFor({names.valuation, given.valuation, layout == Layout::ValuationsAcross, asValuation, 3},
                    survey, brief, given)};
  if (brief.exposure && brief.exposure->oneClient && !names.risk && found.risks.back().field == kNone)
    found.risks.back().score = kExposureOfOneClient;
  if (found.periods.size() > 1 && found.periods[0].score > ofHeader(Sense::PartOfYear).period)
    found.periods.back().score = kPeriodIgnored;
  if (brief.kind == TableKind::Claims) found.valuations = {{}};
  return found;
}

}  // namespace credence
