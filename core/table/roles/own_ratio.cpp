#include "core/table/roles/own_ratio.h"

#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

// Does the ratio agree in every row, to its last digit? By chance, few sums would.
bool givesExactly(const FieldProfile& ratio, const Numbers& losses, const Numbers& premiums) {
  const double rounding = std::min(roundingOf(ratio.numbers), ratio.percent ? 0.005 : 0.5);
  const double scale = !ratio.percent && ratio.typical > 5 ? 100 : 1;
  std::size_t agreeing = 0;
  for (std::size_t i = 0; i < losses.size(); ++i) {
    if (std::isnan(ratio.numbers[i]) || !(premiums[i] > 0)) continue;
    if (std::abs(ratio.numbers[i] - scale * losses[i] / premiums[i]) > 1.01 * rounding) return false;
    agreeing += ratio.numbers[i] > 10 * rounding ? 1 : 0;
  }
  return agreeing > 2;
}

// The fewest columns, whatever their headers, whose sum over the premium is the sheet's own ratio.
std::vector<std::uint32_t> sumBehind(const FieldProfile& ratio, const Survey& survey, const Roles& roles) {
  constexpr std::size_t kMostTried = 9;
  std::vector<std::uint32_t> free;
  for (std::uint32_t field = 0; field < survey.profiles.size(); ++field) {
    const FieldProfile& p = survey.profiles[field];
    const bool mayBeLosses =
        p.meaning.isLossAmount() || !p.meaning.isKnown() || p.meaning.ideas.has(Idea::Expense);
    if (p.numeric && !p.percent && mayBeLosses && (roles.hasValue(field) || !roles.uses(field)))
      free.push_back(field);
  }
  if (free.size() > kMostTried || roles.weight == kNone) return {};
  const Numbers premiums = weightsOf(survey, roles);
  std::vector<std::uint32_t> best;
  for (unsigned set = 1; set < 1U << free.size(); ++set) {
    std::vector<std::uint32_t> fields;
    for (std::size_t i = 0; i < free.size(); ++i) {
      if ((set >> i & 1U) != 0) fields.push_back(free[i]);
    }
    if ((best.empty() || fields.size() < best.size()) &&
        givesExactly(ratio, addedUp(survey, fields), premiums))
      best = fields;
  }
  return best;
}

// Less each column of recoveries or deductibles, and less all of them so far.
std::vector<Roles> withDeductions(const Roles& gross, const std::vector<FieldProfile>& profiles) {
  std::vector<Roles> nets;
  Roles all = gross;
  for (std::uint32_t field = 0; field < profiles.size(); ++field) {
    const FieldProfile& p = profiles[field];
    if (!p.meaning.ideas.anyOf({Idea::Recovery, Idea::Unborne}) || !p.numeric || gross.uses(field)) continue;
    nets.emplace_back(gross).deductions = {field};
    all.deductions.push_back(field);
    nets.push_back(all);
  }
  return nets;
}

// The same kind of losses, after what the insurer does not bear.
bool isNetOf(const WeighedRoles& net, const WeighedRoles& gross, const std::vector<FieldProfile>& profiles) {
  return net.valueSense == gross.valueSense && profiles[net.roles.values[0]].meaning.ideas.has(Idea::Net);
}

}  // namespace

bool matchesOwnRatio(const Survey& survey, const Roles& roles, std::uint32_t field) {
  constexpr double kLeeway = 0.01;
  const FieldProfile& p = survey.profiles[field];
  if ((p.meaning.sense != Sense::LossRatio && !p.percent && !p.meaning.ideas.has(Idea::Rate)) || !p.numeric ||
      roles.weight == kNone || roles.values.empty() || roles.valueKind != ValueKind::Loss ||
      roles.uses(field))
    return false;
  const Numbers losses = lossesOf(survey, roles);
  const Numbers premiums = weightsOf(survey, roles);
  const double rounding = std::min(roundingOf(p.numbers), p.percent ? 0.005 : 0.5);
  for (const double scale : {1, 100, 1000}) {
    double excess = 0;
    bool compared = false;
    for (std::size_t i = 0; i < losses.size(); ++i) {
      if (std::isnan(p.numbers[i]) || !(premiums[i] > 0)) continue;
      compared = true;
      excess += std::abs(p.numbers[i] * premiums[i] - scale * losses[i]) - rounding * premiums[i] -
                kLeeway * scale * std::abs(losses[i]);
    }
    if (compared && excess <= 0) return true;
  }
  return false;
}

bool preferAgreement(const Survey& survey, const Brief& brief, std::vector<WeighedRoles>& readings) {
  constexpr std::size_t kMostRowsSearched = 200;
  const std::vector<FieldProfile>& profiles = survey.profiles;
  WeighedRoles& best = readings[0];
  std::vector<std::uint32_t> ratios;
  for (std::uint32_t field = 0; field < profiles.size(); ++field) {
    if (profiles[field].meaning.sense == Sense::LossRatio && profiles[field].numeric) ratios.push_back(field);
  }
  const auto agrees = [&](const Roles& roles) {
    return std::any_of(ratios.begin(), ratios.end(),
                       [&](auto field) { return matchesOwnRatio(survey, roles, field); });
  };
  if (best.roles.valueKind != ValueKind::Loss || best.roles.valuation != kNone) return false;
  const auto confirms = [&](const FieldProfile& p) {
    return !p.meaning.isKnown() && p.percent &&
           givesExactly(p, lossesOf(survey, best.roles), weightsOf(survey, best.roles));
  };
  if (agrees(best.roles) || (ratios.empty() && std::any_of(profiles.begin(), profiles.end(), confirms)))
    return true;
  const auto takeSumBehind = [&](const FieldProfile& ratio) {
    if (brief.columns.loss || survey.records.size() > kMostRowsSearched) return;
    if (std::vector<std::uint32_t> sum = sumBehind(ratio, survey, best.roles); sum.size() > 1)
      best.roles.values = std::move(sum);
  };
  if (ratios.empty()) {
    const auto unnamed = std::find_if(profiles.begin(), profiles.end(), [](const FieldProfile& p) {
      return p.percent && !p.meaning.isKnown();
    });
    if (unnamed != profiles.end() && best.roles.values.size() > 1) takeSumBehind(*unnamed);
    return false;
  }
  for (Roles& net : brief.columns.deduction ? std::vector<Roles>() : withDeductions(best.roles, profiles)) {
    if (!agrees(net)) continue;
    best.roles = std::move(net);
    return true;
  }
  // A ratio of payments alone, or over written premium or sums insured, contradicts no plain header.
  const bool explained = std::all_of(ratios.begin(), ratios.end(),
                                     [&](auto field) { return survey.relations.isQuotient(field); });
  const bool keepsLosses = explained && !best.valueGuessed && !best.weightGuessed;
  const bool earned =
      best.roles.weight != kNone && profiles[best.roles.weight].meaning.sense == Sense::EarnedPremium;
  const auto isOverPremium = [&](const Roles& roles) {
    return roles.weight != kNone && profiles[roles.weight].meaning.isPremium();
  };
  const auto mayReplace = [&](const WeighedRoles& each) {
    if (keepsLosses && isOverPremium(best.roles) && !isOverPremium(each.roles)) return false;
    return !keepsLosses || ((each.roles.values == best.roles.values || isNetOf(each, best, profiles)) &&
                            (!earned || each.roles.weight == best.roles.weight));
  };
  const auto other = std::find_if(readings.begin() + 1, readings.end(), [&](const WeighedRoles& each) {
    return each.roles.risk == best.roles.risk && each.roles.period == best.roles.period &&
           each.roles.valuation == kNone && agrees(each.roles) && mayReplace(each);
  });
  if (other != readings.end()) {
    other->score = best.score;
    std::rotate(readings.begin(), other, other + 1);
    return keepsLosses;
  }
  if (!explained) takeSumBehind(profiles[ratios[0]]);
  return false;
}

}  // namespace credence
