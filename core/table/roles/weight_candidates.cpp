#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/candidates.h"
#include "core/table/roles/figure_facts.h"
#include "core/table/roles/scores.h"

namespace credence {
namespace {

using namespace score;

bool isUnnamedPremium(const Survey& survey, std::uint32_t field) {
  const auto dividesLossRatio = [&](const QuotientRelation& q) {
    return q.denominator == field && survey.profiles[q.quotient].meaning.sense == Sense::LossRatio;
  };
  const auto isPremium = [](const FieldProfile& p) { return p.meaning.isPremium(); };
  const std::vector<QuotientRelation>& quotients = survey.relations.quotients;
  return std::any_of(quotients.begin(), quotients.end(), dividesLossRatio) &&
         std::none_of(survey.profiles.begin(), survey.profiles.end(), isPremium);
}

Candidate asWeight(const Survey& survey, const Brief& brief, std::uint32_t field) {
  const FieldProfile& p = survey.profiles[field];
  const Field& source = survey.records.fields[field];
  double points = ofHeader(p.meaning.sense).weight;
  // An exposure table needs a weight, so any count will do.
  if (brief.kind == TableKind::Exposure &&
      (p.meaning.sense == Sense::ClaimCount || p.meaning.sense == Sense::Amount))
    points = 0;
  const bool guessed = points < kNamedByHeader && p.meaning.sense != Sense::ClaimCount;
  points += qualifierScore(survey, field) + figureScore(p);
  const auto dwarfsIt = [&](const FieldProfile& other) {
    return other.meaning.isPremium() && other.typical > 5 * p.typical;
  };
  if (p.meaning.isPremium() && !p.meaning.ideas.has(Idea::Head) &&
      std::any_of(survey.profiles.begin(), survey.profiles.end(), dwarfsIt))
    points += kSmallPremium;
  if (p.meaning.ideas.has(Idea::Exposure)) points += kPlainExposure;
  if (p.meaning.sense == Sense::Exposure && p.meaning.ideas.has(Idea::Earned)) points += kEarnedExposure;
  if (guessed && survey.relations.isQuotient(field)) points += kComputedAsAmount;
  if (guessed && survey.relations.isPart(field)) points += kPartOfTotal;
  if (!p.meaning.isKnown() && isUnnamedPremium(survey, field)) points += kDividesLossRatio;
  const bool sharesOfAYear =
      p.smallest >= 0 && p.largest > 0.95 && p.largest < 1.05 && p.filled > 50 && p.smallest < 0.3;
  if (guessed && !p.whole && p.typical < 10) points += sharesOfAYear ? kSharesOfAYear : kFractionsAsWeight;
  // What stands beside the experience is only ever offered, and never stands in for an exposure table's
  // weight.
  if (brief.kind != TableKind::Experience && p.meaning.between(Sense::SideLoss, Sense::SideVolume))
    points = kNever;
  if ((p.percent && guessed) || source.numbersRows()) points = kNever;
  if (source.isStub() && survey.records.layout != Layout::ValuationsAcross)
    points += totalnessOf(source.name) == Totalness::None ? kOneWeightForAllPeriods : kNever;
  return {field, points, guessed};
}

}  // namespace

bool isRunningTotal(const Survey& survey, std::uint32_t field) {
  const Numbers& sums = survey.profiles[field].numbers;
  return survey.profiles[field].meaning.ideas.has(Idea::Cumulative) && sums.size() > 2 &&
         std::any_of(survey.profiles.begin(), survey.profiles.end(), [&](const auto& p) {
           double sum = 0;
           return std::equal(sums.begin(), sums.end(), p.numbers.begin(), [&](double stated, double figure) {
             return std::abs((sum += figure) - stated) <= 1e-3 * std::abs(stated);
           });
         });
}

double qualifierScore(const Survey& survey, std::uint32_t field) {
  const Meaning& header = survey.profiles[field].meaning;
  double points = kFurtherRight * std::min(field, 30U);
  if (!header.isKnown()) return points;
  points += kOtherWord * std::min(header.otherWords, 3);
  if (!header.isMeasure()) return points;
  if (header.ideas.has(Idea::Variant)) points += kVariant;
  if (header.ideas.has(Idea::Tax)) points += kWithTax;
  if (header.ideas.has(Idea::Net)) points += kNet;
  if (header.ideas.has(Idea::Incremental)) points += kIncrements;
  if (isRunningTotal(survey, field)) points += kRunningTotal;
  if (header.ideas.has(Idea::Total)) points += kTotal;
  if (header.ideas.has(Idea::Expense) && !header.ideas.anyOf({Idea::Loss, Idea::Claims, Idea::Total}))
    points += kOnlyExpenses;
  return points;
}

double figureScore(const FieldProfile& p) {
  if (!p.numeric) return p.meaning.isMeasure() ? kTextForFigures : kNever;
  if (p.meaning.isMeasure() && p.meaning.sense != Sense::Response) return p.isFlag() ? kFlag : 0;
  double points = p.isFlag() && !p.meaning.isKnown() ? kFlagWithoutHeader : 0;
  if (p.negativeShare > 0.25) points += kOftenNegative;
  if (p.distinct == 1 && p.filled > 1) points += kConstantFigures;
  if (p.whole && p.smallest == 1 && p.largest < 1.6 * p.distinct && 3 * p.distinct <= p.filled)
    points += kCodesForFigures;
  if (p.calendar || (p.rowNumber && p.filled > 3)) points += kKeyForFigures;
  return points;
}

bool seemsMoney(const Survey& survey, std::uint32_t field) {
  const FieldProfile& p = survey.profiles[field];
  return !p.meaning.isKnown() && p.numeric && !p.percent && figureScore(p) == 0 &&
         !survey.relations.isQuotient(field);
}

std::vector<Candidate> weightCandidates(const Survey& survey, const Brief& brief, const Roles& given) {
  constexpr std::size_t kMost = 8;
  if (given.weight != kNone)
    return {{given.weight, std::max(asWeight(survey, brief, given.weight).score, 0.0)}};
  std::vector<Candidate> found;
  for (std::uint32_t i = 0;
       i < survey.profiles.size() && !brief.columns.weight && brief.kind != TableKind::Claims; ++i) {
    if (!given.uses(i) && !survey.records.fields[i].runsAcross()) found.push_back(asWeight(survey, brief, i));
  }
  keepLikeliest(found, kMost);
  if (brief.kind != TableKind::Exposure || found.empty()) found.emplace_back();
  return found;
}

}  // namespace credence
