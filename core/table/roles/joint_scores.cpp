#include "core/table/roles/joint_scores.h"

#include "core/table/roles/scores.h"
#include "core/table/roles/sections.h"

namespace credence {
namespace {

using namespace score;

// 0 up to `from`, and 1 from `to` on.
double ramp(double value, double from, double to) {
  return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

template <class Test>
std::size_t countProfiles(const Survey& survey, Test test) {
  return std::count_if(survey.profiles.begin(), survey.profiles.end(), test);
}

// Risks side by side are alike in how much they move. A premium beside its losses is not.
bool risksSeemOfOneKind(const Survey& survey, std::uint32_t across) {
  const std::size_t risks = survey.records.fields[across].across.size();
  if (across + 1 == survey.profiles.size()) return false;
  const FieldProfile& figures = survey.profiles[across + 1];
  Numbers roughnesses;
  for (std::size_t risk = 0; risk < std::min<std::size_t>(risks, 12); ++risk) {
    Numbers own;
    for (std::size_t i = risk; i < figures.numbers.size(); i += risks) own.push_back(figures.numbers[i]);
    const double found = roughness(own, Codes(own.size()));
    if (!std::isnan(found)) roughnesses.push_back(found);
  }
  if (roughnesses.empty()) return false;
  const auto [least, most] = std::minmax_element(roughnesses.begin(), roughnesses.end());
  return *least > 0.2 || *most < 3 * *least;
}

double risksAcrossScore(const Survey& survey) {
  const std::vector<Field>& fields = survey.records.fields;
  const auto across =
      std::find_if(fields.begin(), fields.end(), [](const Field& field) { return field.runsAcross(); });
  const std::vector<std::string>& names = across->across;
  const double measures = std::count_if(names.begin(), names.end(), [](const std::string& name) {
    const Meaning meaning = meaningOf(name);
    return (meaning.isMeasure() && name.size() > 1) || meaning.isTime();
  });
  const bool alike = survey.records.labels != AcrossLabels::NamedMeasures &&
                     risksSeemOfOneKind(survey, across - fields.begin());
  return kMeasuresAsRisks * measures / names.size() + (alike ? kRisksOfOneKind : 0);
}

bool hasPeriodsDown(const Survey& survey) {
  return survey.records.labels != AcrossLabels::Calendar &&
         countProfiles(survey, [](const FieldProfile& p) {
           return p.meaning.between(Sense::OriginPeriod, Sense::CalendarPeriod);
         }) > 0;
}

double byHeaders(const Survey& survey, const ValueCandidate& value, const Meaning& weight) {
  const bool counts = weight.sense == Sense::ClaimCount || weight.sense == Sense::Count;
  if (value.sense == Sense::AverageCost && value.kind == ValueKind::Ratio) {
    const bool named = weight.sense == Sense::Weight;
    return named ? 0 : counts ? kAverageOverCount : weight.isKnown() ? kNever : kAverageWithoutCount;
  }
  if (value.sense == Sense::ClaimCount)
    return counts ? -ofHeader(weight.sense).weight / 2 : weight.isPremium() ? kCountOverPremium : 0;
  if (value.sense == Sense::Frequency) return weight.sense == Sense::Exposure ? kRatioOverItsVolume : 0;
  if (value.sense == Sense::UnitCost && weight.isPremium())
    return value.kind == ValueKind::Ratio ? kUnitCostOverPremium : 0;
  if (value.kind == ValueKind::Ratio && weight.sense == Sense::Weight) return kRatioOverItsVolume;
  if (value.kind == ValueKind::Ratio && value.guessed && weight.isPremium() &&
      survey.profiles[value.fields[0]].typical > 200)
    return kHugeRatioOverPremium;
  const Ideas ideas = survey.profiles[value.fields[0]].meaning.ideas;
  const Ideas basis = ideas.among({Idea::Gross, Idea::Net});
  return !basis.empty() && weight.ideas.among({Idea::Gross, Idea::Net}) == basis ? kSameBasis : 0;
}

// Losses per driver are amounts only beside a premium of their own size, which is per driver too.
bool mayBeAmounts(const Survey& survey, const ValueCandidate& value, std::uint32_t weight) {
  if (value.sense != Sense::UnitCost || value.kind == ValueKind::Ratio) return true;
  if (weight == kNone || !survey.profiles[weight].meaning.isPremium()) return false;
  const double lossRatio = sumOf(value.numbers) / sumOf(survey.profiles[weight].numbers);
  return lossRatio > 0.1 && lossRatio < 2;
}

double byFigures(const Survey& survey, const ValueCandidate& value, std::uint32_t weight) {
  const Numbers& volumes = survey.profiles[weight].numbers;
  const double growth = kGrowsWithWeight * growthWith(value.numbers, volumes);
  double points = kLossesWithoutWeight * shareWithoutVolume(value.numbers, volumes);
  if (weight > value.fields[0]) points += kWeightAfterLosses;
  // That a ratio is unmoved by a column does not make that column its weight.
  if (value.kind == ValueKind::Ratio) return points + std::min(-growth, -growth / 2);
  const double lossRatio = sumOf(value.numbers) / sumOf(volumes);
  if (lossRatio > 0.1 && lossRatio < 1.1) points += kPlausibleLossRatio;
  if (value.fields.size() == 1 && survey.relations.divides(weight, value.fields[0]))
    points += kDividedInTheSheet;
  return points + growth;
}

}  // namespace

double layoutScore(const Survey& survey) {
  const OfLabels labels = ofLabels(survey.records.labels);
  switch (survey.records.layout) {
    case Layout::Long:
      return 0;
    case Layout::PeriodsAcross:
      return labels.periods + (hasPeriodsDown(survey) ? kPeriodsDownToo : 0);
    case Layout::RisksAcross:
      return labels.risks + risksAcrossScore(survey);
    case Layout::ValuationsAcross:
      return labels.valuations;
    case Layout::MeasuresDown:
      return survey.records.labels == AcrossLabels::None ? 0 : labels.periods + kMeasuresDown;
  }
  return kNever;
}

double keysScore(const Survey& survey, Keys keys, const KeyFacts& facts) {
  const double unique = ramp(facts.uniqueShare, 0.6, 1);
  const bool comesBack = facts.risks > 1 && facts.cells >= 1.3 * facts.risks;
  if (keys.period == kNone) {
    if (keys.risk == kNone) return kNoKeys;
    return facts.risks > 1 && facts.uniqueShare < 0.75 ? kRiskComesBack : 0;
  }
  const FieldProfile& period = survey.profiles[keys.period];
  double triangle = kDiagonal * facts.diagonal;
  if (keys.valuation != kNone && facts.risks > 1 && facts.cells == facts.risks)
    triangle += kOnePeriodForEachRisk;
  // Three rows show little, unless no header calls the risks clients.
  const Meaning header = keys.risk == kNone ? Meaning() : survey.profiles[keys.risk].meaning;
  const bool unnamed = !header.namesRisks() || header.ideas.has(Idea::Number);
  const bool enough = facts.cells > (unnamed ? 2 : 3);
  if (facts.risks > 1 && facts.oneSequence && enough) return triangle + kNoPeriodShared;
  if (facts.renewsInSteps && comesBack) return triangle + kKeysPairOff * unique;
  if (facts.risks == 1) {
    if (period.scatteredDays) return triangle;
    return triangle + kOneClientsPeriods * unique + kPeriodsRepeatUnexplained * (1 - unique);
  }
  if (facts.periods == facts.cells && enough) return triangle;
  if (facts.periods == 1) return triangle + (facts.uniqueShare < 0.75 ? kRiskComesBack : 0);
  // Without a header, a risk and a period that pair off by chance leave most of their grid empty.
  const double filled = period.meaning.isTime() || period.calendar
                            ? 1
                            : ramp(1.0 * facts.cells / facts.risks / facts.periods, 0.3, 0.8);
  return triangle + (comesBack ? kKeysPairOff * unique * filled : 0);
}

double claimsListScore(const Survey& survey, Keys keys, const KeyFacts& facts) {
  const auto has = [&](Sense sense) {
    return countProfiles(survey, [&](const auto& p) { return p.meaning.sense == sense; }) > 0;
  };
  const bool days =
      countProfiles(survey, [](const FieldProfile& p) {
        return p.scatteredDays || (p.meaning.sense == Sense::LossDate && p.calendar && !p.numeric);
      }) > 0;
  const bool repeats = facts.uniqueShare < 0.9;
  double points = kClaimsList;
  if (has(Sense::ClaimNumber)) points += kClaimNumbers;
  if (days) points += kDaysOfLoss;
  if (has(Sense::ClaimDetail)) points += kClaimDetails;
  if (repeats) points += kKeysRepeat + (facts.unevenCells ? kKeysRepeatUnevenly : 0);
  if (keys.period == kNone && survey.sample.size() > 50 && survey.profiles.size() > 3)
    points += kManyOtherColumns;
  return points;
}

double claimAmountScore(const Survey& survey, const ValueCandidate& value) {
  const double withLoss =
      std::count_if(value.numbers.begin(), value.numbers.end(), [](double n) { return n > 0; });
  const bool ofOneClaim = survey.profiles[value.fields[0]].meaning.ideas.has(Idea::Claim);
  return (ofOneClaim ? kHeaderOfOneClaim : 0) +
         kMostlyWithoutLoss * ramp(1 - withLoss / value.numbers.size(), 0.4, 0.8);
}

double pairScore(const Survey& survey, const ValueCandidate& value, const Candidate& weight) {
  if (value.fields.empty()) return 0;
  if (!mayBeAmounts(survey, value, weight.field)) return kNever;
  if (weight.field == kNone) {
    if (value.sense == Sense::AverageCost) return kAverageWithoutCount;
    const bool ratioBeside = countProfiles(survey, [](const auto& p) {
                               return p.meaning.sense == Sense::LossRatio && p.numeric;
                             }) > 0;
    return value.kind == ValueKind::Loss && ratioBeside ? kAmountsUnweighted : 0;
  }
  if (value.kind == ValueKind::Claim) return kNever;
  const bool guessed = value.restsOnFigures() || weight.guessed;
  const bool unnamed = !value.restsOnFigures() && !survey.profiles[weight.field].meaning.isMeasure();
  const bool section = areOfOneSection(survey, weight.field, value.fields[0]);
  return (unnamed ? kUnnamedWeight : 0) + (section ? kSameSection : 0) +
         byHeaders(survey, value, survey.profiles[weight.field].meaning) +
         (guessed ? byFigures(survey, value, weight.field) : 0);
}

double steadinessScore(double ofValue, double ofWeight) {
  constexpr double kNoise = 0.02;
  if (std::isnan(ofValue) || std::isnan(ofWeight)) return 0;
  if (ofWeight == 0) return ofValue > 0 ? kSteadyWeight : 0;  // so is any feature of a risk
  const double steadier = std::clamp(std::log2((ofValue + kNoise) / (ofWeight + kNoise)), -1.5, 1.5) / 1.5;
  return kWeightIsSteadier * steadier + kSteadyWeight * (1 - 2 * ramp(ofWeight, 0.15, 0.5));
}

double accrualScore(const Meaning& header, Steps steps) {
  const double byHeader = header.ideas.has(Idea::Incremental)  ? -1
                          : header.ideas.has(Idea::Cumulative) ? 1
                                                               : 0;
  const double rarelyFalls = steps.count > 0 ? 1 - 2 * ramp(steps.falls / steps.count, 0.05, 0.35) : 0;
  return kCumulativeByDefault + kCumulativeByHeader * byHeader +
         kCumulativeByFigures * rarelyFalls * ramp(steps.count, 0, 5);
}

}  // namespace credence
