#include "core/table/roles/weigh.h"

#include <array>
#include <functional>
#include <map>

#include "core/table/roles/joint_scores.h"
#include "core/table/roles/scores.h"
#include "core/table/roles/sections.h"

namespace credence {
namespace {

using namespace score;

enum Role : std::size_t { kRisk, kPeriod, kValuation, kValue, kWeight, kRoles };

struct Pick {
  std::array<std::size_t, kRoles> candidate = {};
  double score = kNever;
  double accrual = 0;
  bool keysPairOff = false;
  bool surelyTriangle = false;
};

std::uint32_t firstFree(const Survey& survey, const Roles& roles, Sense sense) {
  for (std::uint32_t i = 0; i < survey.profiles.size(); ++i) {
    const FieldProfile& p = survey.profiles[i];
    if (p.meaning.sense == sense && p.numeric && !roles.uses(i)) return i;
  }
  return kNone;
}

class Scales {
 public:
  Scales(const Survey& survey, const Brief& brief)
      : survey_(survey), brief_(brief), given_(givenRoles(survey.records, brief)) {
    if (brief.kind == TableKind::Exposure && !brief.columns.squares)
      given_.squares = firstFree(survey, given_, Sense::Squares);
    keys_ = keyCandidates(survey, brief, given_);
    values_ = valueCandidates(survey, brief, given_, keys_.periods.empty() ? kNone : keys_.periods[0].field);
    weights_ = weightCandidates(survey, brief, given_);
    best_ = {std::vector<Pick>(keys_.risks.size()), std::vector<Pick>(keys_.periods.size()),
             std::vector<Pick>(keys_.valuations.size()), std::vector<Pick>(values_.size()),
             std::vector<Pick>(weights_.size())};
    for (const ValueCandidate& value : values_) {
      const bool claims = value.kind == ValueKind::Claim && brief.kind == TableKind::Experience;
      for (const Candidate& weight : weights_) {
        double pair = pairScore(survey, value, weight);
        if (brief.columns.weight && std::isfinite(pair)) pair = std::max(pair, kOddButNamed);
        // What the user names stands, however odd.
        const bool named = !given_.values.empty() && brief.columns.weight;
        measures_.push_back(value.score + weight.score + (named ? 0 : pair) +
                            (claims ? claimAmountScore(survey, value) : 0));
      }
    }
  }

  std::vector<WeighedRoles> run() {
    Pick pick;
    auto& [risk, period, valuation, value, weight] = pick.candidate;
    for (risk = 0; risk < keys_.risks.size(); ++risk) {
      for (period = 0; period < keys_.periods.size(); ++period) {
        for (valuation = 0; valuation < keys_.valuations.size(); ++valuation)
          weighKeys(pick, [&](const Pick& each) { keepIfBest(each); });
      }
    }
    std::vector<Pick> picks;
    for (const std::vector<Pick>& ofRole : best_) picks.insert(picks.end(), ofRole.begin(), ofRole.end());
    keepLikeliest(picks, picks.size());
    if (picks.empty()) return {};
    addNeighbours(Pick(picks[0]), picks);
    keepLikeliest(picks, picks.size());

    std::vector<WeighedRoles> readings;
    for (auto each = picks.begin(); each != picks.end(); ++each) {
      const auto same = [&](const Pick& other) {
        return other.candidate == each->candidate && other.accrual == each->accrual;
      };
      if (std::none_of(picks.begin(), each, same)) readings.push_back(readingOf(*each));
    }
    return readings;
  }

 private:
  void keepIfBest(const Pick& pick) {
    for (std::size_t role = 0; role < kRoles; ++role) {
      Pick& best = best_[role][pick.candidate[role]];
      if (pick.score > best.score) best = pick;
    }
  }

  // The best with other losses, another weight or the other accrual, and nothing else changed.
  void addNeighbours(const Pick& best, std::vector<Pick>& picks) {
    weighKeys(best, [&](const Pick& each) {
      if (each.candidate[kValue] == best.candidate[kValue] ||
          each.candidate[kWeight] == best.candidate[kWeight])
        picks.push_back(each);
    });
    if (keysOf(best).valuation == kNone || brief_.accrual || values_[best.candidate[kValue]].fields.empty())
      return;
    picks.push_back(best);
    picks.back().score -= std::abs(best.accrual);
    picks.back().accrual = best.accrual < 0 ? 1 : -1;
  }

  Keys keysOf(const Pick& pick) const {
    return {keys_.risks[pick.candidate[kRisk]].field, keys_.periods[pick.candidate[kPeriod]].field,
            keys_.valuations[pick.candidate[kValuation]].field};
  }

  static bool isKey(Keys keys, std::uint32_t field) {
    return field != kNone && (field == keys.risk || field == keys.period || field == keys.valuation);
  }

  // Scores every value and weight under the keys of `pick`.
  void weighKeys(Pick pick, const std::function<void(const Pick&)>& visit) {
    const Keys keys = keysOf(pick);
    if (isKey({keys.risk}, keys.period) || isKey({keys.risk, keys.period}, keys.valuation)) return;
    const bool triangle = keys.valuation != kNone;
    const bool forced = given_.valuation != kNone || brief_.arrangement.layout == Layout::ValuationsAcross;
    if (triangle && keys.period == kNone && !forced) return;
    const KeyFacts facts = keyFacts(survey_.profiles, keys.period == kNone ? Keys{keys.risk} : keys);
    if (triangle && !forced && (facts.valuationsPerCell < 1.15 || facts.implausible)) return;

    const double alone = keys_.risks[pick.candidate[kRisk]].score +
                         keys_.periods[pick.candidate[kPeriod]].score +
                         keys_.valuations[pick.candidate[kValuation]].score;
    const double unexplained = triangle && keys.period == kNone ? kNoKeys : 0;
    const double asTable =
        unexplained + (brief_.kind == TableKind::Claims ? 0 : keysScore(survey_, keys, facts));
    const double asList = brief_.kind == TableKind::Claims ? 0
                          : triangle && !forced            ? kNever
                                                           : claimsListScore(survey_, keys, facts);
    const bool followsRisks = keys.period != kNone ? facts.uniqueShare > 0.75 && facts.cells > facts.risks
                                                   : facts.cells > 1 && !facts.unevenCells;
    pick.keysPairOff = brief_.kind == TableKind::Claims || (keys.period != kNone && facts.uniqueShare > 0.9);
    pick.surelyTriangle = triangle && (facts.diagonal > 0.5 ||
                                       survey_.profiles[keys.valuation].meaning.sense == Sense::Valuation);
    const Numbers repeating = triangle ? repeatingWeights(keys, facts) : Numbers(weights_.size());

    std::size_t& v = pick.candidate[kValue];
    std::size_t& w = pick.candidate[kWeight];
    for (v = 0; v < values_.size(); ++v) {
      const ValueCandidate& value = values_[v];
      if (std::any_of(value.fields.begin(), value.fields.end(),
                      [&](auto field) { return isKey(keys, field); }))
        continue;
      const double withValue = alone + (value.kind == ValueKind::Claim ? asList : asTable) +
                               withKeys(value, keys, facts, pick.accrual);
      for (w = 0; w < weights_.size(); ++w) {
        const Candidate& weight = weights_[w];
        if (isKey(keys, weight.field) ||
            std::count(value.fields.begin(), value.fields.end(), weight.field) > 0)
          continue;
        pick.score = withValue + measures_[v * weights_.size() + w] + repeating[w];
        if (followsRisks && (value.restsOnFigures() || weight.guessed) && weight.field != kNone &&
            !value.fields.empty())
          pick.score += steadiness(keys.risk, v, w);
        visit(pick);
      }
    }
  }

  double withKeys(const ValueCandidate& value, Keys keys, const KeyFacts& facts, double& accrual) const {
    constexpr std::size_t kManyPolicies = 500;
    if (value.fields.empty() || value.kind == ValueKind::Claim) return 0;
    if (keys.valuation == kNone) {
      // Counts can be priced from one row each, by the Poisson estimator. Amounts cannot.
      const bool once = facts.risks >= kManyPolicies && facts.risks > 0.95 * survey_.sample.size() &&
                        survey_.records.size() == survey_.sample.size();
      const bool policies =
          once || (keys.period == kNone && facts.risks >= kManyPolicies && facts.uniqueShare > 0.95);
      return policies && value.sense != Sense::ClaimCount ? kNothingToCompare : 0;
    }
    const FieldProfile& first = survey_.profiles[value.fields[0]];
    Steps steps = stepsOf(first.numbers, facts.histories, survey_.profiles[keys.valuation].codes);
    accrual = accrualScore(first.meaning, steps);
    const bool named = survey_.profiles[keys.valuation].meaning.sense == Sense::Valuation;
    if (!named && !first.gathered && first.zeroShare > 0.6) return kMostlyEmptyTriangle;
    if (value.guessed && steps.count > 0 && steps.repeats > 0.9 * steps.count) return kLossesNeverMove;
    // Among named losses, that one accumulates speaks for the triangle, not for that column.
    if (!value.guessed)
      steps = stepsOf(values_[0].numbers, facts.histories, survey_.profiles[keys.valuation].codes);
    return steps.count >= 3 && steps.falls <= 0.1 * steps.count && steps.repeats < 0.9 * steps.count
               ? kAccumulates
               : 0;
  }

  Numbers repeatingWeights(Keys keys, const KeyFacts& facts) const {
    Numbers points;
    for (const Candidate& weight : weights_) {
      points.push_back(0);
      if (weight.field == kNone || survey_.records.fields[weight.field].isStub()) continue;
      const Steps steps = stepsOf(survey_.profiles[weight.field].numbers, facts.histories,
                                  survey_.profiles[keys.valuation].codes);
      if (steps.count == 0) continue;
      const bool repeats = steps.repeats > 0.8 * steps.count;
      points.back() = !repeats                                      ? kWeightChanges
                      : survey_.profiles[weight.field].distinct > 2 ? kWeightRepeats
                                                                    : 0;
    }
    return points;
  }

  double steadiness(std::uint32_t risk, std::size_t value, std::size_t weight) {
    Numbers& ofRisk = roughness_[risk];
    if (ofRisk.empty()) {
      const Codes risks = combinationsOf(survey_.profiles, {risk}).ofRecord;
      for (const ValueCandidate& each : values_) ofRisk.push_back(roughness(each.numbers, risks));
      for (const Candidate& each : weights_)
        ofRisk.push_back(each.field == kNone ? 0 : roughness(survey_.profiles[each.field].numbers, risks));
    }
    return steadinessScore(ofRisk[value], ofRisk[values_.size() + weight]);
  }

  WeighedRoles readingOf(const Pick& pick) const {
    const Keys keys = keysOf(pick);
    const ValueCandidate& value = values_[pick.candidate[kValue]];
    const Candidate& weight = weights_[pick.candidate[kWeight]];
    Roles roles = given_;
    roles.risk = keys.risk;
    roles.period = keys.period;
    roles.valuation = keys.valuation;
    roles.accrual = brief_.accrual.value_or(
        pick.accrual < 0 && keys.valuation != kNone ? Accrual::Incremental : Accrual::Cumulative);
    roles.values = value.fields;
    roles.valueKind = brief_.kind == TableKind::Claims ? ValueKind::Claim : value.kind;
    roles.weight = weight.field;
    if (weight.field != kNone && !brief_.columns.weight) {
      std::vector<std::uint32_t> premiums = premiumsFor(survey_, value.fields, weight.field);
      std::erase_if(premiums,
                    [&](std::uint32_t field) { return field != weight.field && roles.uses(field); });
      roles.weight = premiums[0];
      roles.moreWeights.assign(premiums.begin() + 1, premiums.end());
    }
    if (!brief_.columns.sumInsured) roles.sumInsured = firstFree(survey_, roles, Sense::SumInsured);
    if (brief_.kind == TableKind::Experience) roles.sumInsured = kNone;  // only single claims can use it
    return {std::move(roles), pick.score,       value.sense,        value.guessed,
            weight.guessed,   pick.keysPairOff, pick.surelyTriangle};
  }

  const Survey& survey_;
  const Brief& brief_;
  Roles given_;
  KeyCandidates keys_;
  std::vector<ValueCandidate> values_;
  std::vector<Candidate> weights_;
  Numbers measures_;                            // by value, then by weight
  std::map<std::uint32_t, Numbers> roughness_;  // by risk field: of the values, then of the weights
  std::array<std::vector<Pick>, kRoles> best_;
};

}  // namespace

std::vector<WeighedRoles> weighRoles(const Survey& survey, const Brief& brief) {
  return Scales(survey, brief).run();
}

}  // namespace credence
