#include "core/table/roles/unused_columns.h"

#include "core/table/roles/key_facts.h"
#include "core/table/roles/own_ratio.h"
#include "core/table/roles/sections.h"

namespace credence {
namespace {

// Each label's records stand together.
bool comesInRuns(const FieldProfile& p) {
  std::size_t runs = 1;
  for (std::size_t i = 1; i < p.codes.size(); ++i) runs += p.codes[i] != p.codes[i - 1] ? 1 : 0;
  return runs == p.distinct && 2 * runs <= p.codes.size();
}

Numbers netOf(const Survey& survey, const std::vector<std::uint32_t>& added,
              const std::vector<std::uint32_t>& deductions) {
  Numbers net = addedUp(survey, added);
  for (const std::uint32_t field : deductions) {
    const Numbers deducted = addedUp(survey, {field});
    const double sign = sumOf(deducted) < 0 ? -1 : 1;
    for (std::size_t i = 0; i < net.size(); ++i) net[i] -= sign * deducted[i];
  }
  return net;
}

}  // namespace

Numbers addedUp(const Survey& survey, const std::vector<std::uint32_t>& fields) {
  Numbers sums(survey.sample.size());
  for (const std::uint32_t field : fields) {
    const Numbers& figures = survey.profiles[field].numbers;
    for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += std::isnan(figures[i]) ? 0 : figures[i];
  }
  return sums;
}

Numbers weightsOf(const Survey& survey, const Roles& roles) {
  return netOf(survey, roles.weights(), roles.weightDeductions);
}

Numbers lossesOf(const Survey& survey, const Roles& roles) {
  Numbers losses = netOf(survey, roles.values, roles.deductions);
  if (roles.valueKind != ValueKind::Ratio || roles.weight == kNone) return losses;
  const Numbers weights = weightsOf(survey, roles);
  for (std::size_t i = 0; i < losses.size(); ++i) losses[i] *= weights[i];
  return losses;
}

UnusedColumns::UnusedColumns(const Survey& survey, const WeighedRoles& reading)
    : survey_(survey),
      profiles_(survey.profiles),
      reading_(reading),
      roles_(reading.roles),
      losses_(lossesOf(survey, roles_)) {}

bool UnusedColumns::isExplained(std::uint32_t field) const {
  const FieldProfile& p = profiles_[field];
  if (roles_.values.empty()) return false;
  if (p.typical == 0 || survey_.relations.isPartOf(field, roles_.values[0]) || repeatsLosses(field))
    return true;
  if (!p.meaning.isLossAmount() && goesWithPremium(field)) return true;
  if (p.meaning.ideas.has(Idea::Incremental) && roles_.valuation != kNone) return true;
  const bool amounts = Meaning{reading_.valueSense}.isLossAmount();
  if (p.isFlag() && !profiles_[roles_.values[0]].isFlag()) return true;
  if (amounts && p.meaning.isQuotient()) return !contradictsLosses(field);
  if (amounts && p.meaning.sense == Sense::ClaimCount) return true;
  const bool whole = amounts && reading_.valueSense != Sense::Paid;
  const bool incurred = reading_.valueSense == Sense::Incurred;
  const bool part =
      p.meaning.sense == Sense::Paid || (incurred && (p.meaning.sense == Sense::Outstanding ||
                                                      (!p.meaning.isKnown() && roles_.values.size() == 1)));
  return whole && part && shareAbove(p.numbers, losses_) < 0.15;
}

bool UnusedColumns::goesWithPremium(std::uint32_t field) const {
  if (roles_.weight == kNone || !profiles_[roles_.weight].meaning.isPremium()) return false;
  if (survey_.relations.isPartOf(field, roles_.weight)) return true;
  const FieldProfile& p = profiles_[field];
  const Numbers weights = weightsOf(survey_, roles_);
  const double share = sumOf(p.numbers) / sumOf(weights);
  return !p.meaning.isKnown() && !p.percent && p.distinct > 2 &&
         std::equal(weights.begin(), weights.end(), p.numbers.begin(), [&](double weight, double figure) {
           return std::abs(figure - share * weight) < 2e-3 * std::abs(figure);
         });
}

bool UnusedColumns::repeatsLosses(std::uint32_t field) const {
  const std::size_t parts = roles_.values.size() + roles_.deductions.size();
  const Numbers& figures = profiles_[field].numbers;
  if (parts < 2 || !profiles_[field].numeric) return false;
  const double rounding = roundingOf(figures) * static_cast<double>(parts + 1);
  return std::equal(losses_.begin(), losses_.end(), figures.begin(), [&](double loss, double own) {
    return std::abs(loss - (std::isnan(own) ? 0 : own)) <= rounding;
  });
}

// The sheet's own loss ratio is not these losses over this premium, nor the quotient of two other columns.
// It may be net of recoveries, or hold reserves that the sheet does not show.
bool UnusedColumns::contradictsLosses(std::uint32_t field) const {
  const FieldProfile& p = profiles_[field];
  return p.meaning.sense == Sense::LossRatio && !p.meaning.ideas.has(Idea::Cumulative) &&
         roles_.weight != kNone && roles_.valuation == kNone &&
         profiles_[roles_.weight].meaning.isPremium() && !survey_.relations.isQuotient(field) &&
         roles_.valueKind == ValueKind::Loss && !matchesOwnRatio(survey_, roles_, field);
}

bool UnusedColumns::coversOtherLosses(std::uint32_t field) const {
  return field != kNone && roles_.weight != kNone && roles_.values.size() == 1 &&
         areOfOneSection(survey_, roles_.weight, roles_.values[0]) &&
         !areOfOneSection(survey_, field, roles_.values[0]) && profiles_[field].meaning.isPremium();
}

bool UnusedColumns::movesLikeLosses(std::uint32_t field) const {
  constexpr double kRough = 0.25;
  const FieldProfile& p = profiles_[field];
  if (!roles_.values.empty() && profiles_[roles_.values[0]].zeroShare > 0.5 && p.zeroShare < 0.3)
    return false;
  const double jumps = roughness(p.numbers, combinationsOf(profiles_, {roles_.risk}).ofRecord);
  return p.meaning.ideas.has(Idea::Head) || jumps > kRough ||
         (std::isnan(jumps) && growthWith(p.numbers, losses_) > 0);
}

bool UnusedColumns::looksLikeLosses(std::uint32_t field) const {
  const FieldProfile& p = profiles_[field];
  const Meaning taken{reading_.valueSense};
  if (!p.numeric || isExplained(field)) return false;
  if (p.meaning.isLossAmount() || p.meaning.between(Sense::LossRatio, Sense::UnitCost)) return true;
  if (p.percent && !p.meaning.isKnown()) return !taken.isLossAmount() && taken.sense != Sense::LossRatio;
  if (!seemsMoney(survey_, field) || roles_.values.empty()) return seemsMoney(survey_, field);
  // Beside an average, a count, payments alone or "Claims 1", any column of money may be what is missing.
  const double typical = profiles_[roles_.values[0]].typical;
  if (taken.sense == Sense::AverageCost) return p.typical > typical / 10;
  if (taken.sense == Sense::ClaimCount) return p.typical > 20 * typical;
  const bool varies = p.distinct > 2 || p.filled < 6;  // in a few rows, amounts may repeat by chance
  const bool ofLikeSize = p.typical > typical / 50 && p.typical < 50 * typical && varies;
  const bool mayBePart = taken.sense == Sense::Paid ||
                         (taken.sense != Sense::Incurred &&
                          profiles_[roles_.values[0]].meaning.otherWords > 0 && roles_.values.size() == 1);
  return ofLikeSize && taken.isLossAmount() && (mayBePart || movesLikeLosses(field));
}

bool UnusedColumns::looksLikeVolume(std::uint32_t field) const {
  const FieldProfile& p = profiles_[field];
  if (!p.numeric || p.typical == 0 || coversOtherLosses(field)) return false;
  if (roles_.weight != kNone && !reading_.weightGuessed)
    return p.meaning.isVolume() && !survey_.relations.isPartOf(field, roles_.weight);
  if (roles_.valueKind == ValueKind::Claim) return p.meaning.isVolume();
  // Expected claims or a budgeted premium are better than no weight.
  if (p.meaning.between(Sense::SideLoss, Sense::SideVolume))
    return roles_.weight == kNone && p.zeroShare == 0 && !movesLikeLosses(field);
  // A premium may never have changed.
  if (roles_.weight == kNone && !p.meaning.isKnown() && p.distinct == 1)
    return p.typical > 1000 && !p.calendar;
  // Kilometres are a rating factor where they are a class, and a volume where the losses grow with them.
  if (p.meaning.sense == Sense::Factor)
    return 2 * p.distinct > p.filled && growthWith(losses_, p.numbers) > 0.3;
  return p.meaning.isVolume() || p.meaning.sense == Sense::SumInsured || p.meaning.sense == Sense::Count ||
         (seemsMoney(survey_, field) && shareWithoutVolume(losses_, p.numbers) < 0.05);
}

bool UnusedColumns::looksLikeRisks(std::uint32_t field) const {
  const FieldProfile& p = profiles_[field];
  if (p.distinct < 2) return false;
  if (p.meaning.namesRisks()) return p.repeats();
  // One client may change its insurer or its policy's number. Any other names may be those of several.
  const bool open = !p.meaning.isKnown() || p.meaning.between(Sense::Group, Sense::Identifier);
  if (roles_.risk != kNone || !open || p.meaning.ideas.has(Idea::Carrier) || p.calendar) return false;
  if (p.numeric || p.meaning.sense == Sense::Identifier)
    return (!p.numeric || p.digitsOnly) && comesInRuns(p);
  return !p.periodWords && (2 * p.filled > p.texts.size() || field == 0);
}

}  // namespace credence
