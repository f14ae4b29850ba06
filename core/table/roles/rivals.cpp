#include "core/table/roles/rivals.h"

#include "core/common/undefined.h"
#include "core/table/roles/key_facts.h"
#include "core/table/roles/scores.h"
#include "core/table/roles/sections.h"
#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

class RivalFinder {
 public:
  RivalFinder(const Survey& survey, const WeighedRoles& best, const Brief& brief)
      : survey_(survey),
        profiles_(survey.profiles),
        best_(best),
        roles_(best.roles),
        brief_(brief),
        unused_(survey, best),
        losses_(lossesOf(survey, roles_)) {}

  std::vector<ReadingPart> differencesOf(const Roles& other) const {
    std::vector<ReadingPart> parts;
    if (!sameLosses(other)) parts.push_back(ReadingPart::Losses);
    if (!sameWeights(other)) parts.push_back(ReadingPart::Weight);
    if (!sortsAlike(other.valuation, roles_.valuation, roles_.period) || other.accrual != roles_.accrual)
      parts.push_back(ReadingPart::Valuation);
    if (!sortsAlike(other.risk, roles_.risk, kNone)) parts.push_back(ReadingPart::Risk);
    if (!sortsAlike(other.period, roles_.period, kNone)) parts.push_back(ReadingPart::Period);
    return parts;
  }

  bool comesClose(const Rival& rival) const {
    return best_.score - rival.reading.score < marginFor(rival.differences[0], rival.reading);
  }

  // The best adds up columns that only their figures call paid and outstanding, and this is one of them.
  bool isPartOfGuess(const Roles& other) const {
    return best_.valueGuessed && other.valueKind == roles_.valueKind && !other.values.empty() &&
           other.values.size() < roles_.values.size() && roles_.hasValue(other.values[0]);
  }

  // Gives each such column to one rival only.
  bool takesUnusedColumn(const Rival& rival) {
    const Roles& other = rival.reading.roles;
    bool takes = false;
    const auto take = [&](std::uint32_t field, bool worthAsking) {
      if (!worthAsking || roles_.uses(field) || std::count(offered_.begin(), offered_.end(), field) > 0)
        return;
      offered_.push_back(field);
      takes = true;
    };
    for (const std::uint32_t field : other.values) take(field, unused_.looksLikeLosses(field));
    if (other.weight != kNone) take(other.weight, unused_.looksLikeVolume(other.weight));
    if (other.risk != kNone && rival.differences[0] >= ReadingPart::Valuation)
      take(other.risk, brief_.kind == TableKind::Experience && unused_.looksLikeRisks(other.risk));
    if (other.valuation != kNone)
      take(other.valuation,
           profiles_[other.valuation].meaning.sense == Sense::Valuation && roles_.valuation == kNone);
    return takes;
  }

  // The losses of the best, and a column beside them that looks like more.
  bool addsUnusedLosses(const Roles& other) const {
    const auto isNew = [&](std::uint32_t field) { return !roles_.hasValue(field); };
    const auto fits = [&](std::uint32_t field) {
      return !isNew(field) || (!profiles_[field].meaning.isKnown() && unused_.looksLikeLosses(field));
    };
    const std::size_t added = std::count_if(other.values.begin(), other.values.end(), isNew);
    return !best_.valueGuessed && added > 0 && other.values.size() == roles_.values.size() + added &&
           other.valueKind == roles_.valueKind && std::all_of(other.values.begin(), other.values.end(), fits);
  }

  // The header says amounts, but they behave as the average of a claim does.
  bool readsAveragesAsAmounts(const WeighedRoles& other) const {
    return other.roles.values == roles_.values && other.valueSense == Sense::AverageCost &&
           roles_.valueKind == ValueKind::Loss;
  }

  // The header says amounts, but they are small fractions that no volume moves.
  bool readsRatiosAsAmounts(const Roles& other) const {
    if (other.values != roles_.values || other.weight != roles_.weight || roles_.weight == kNone)
      return false;
    if (other.valueKind != ValueKind::Ratio || roles_.valueKind != ValueKind::Loss) return false;
    const FieldProfile& values = profiles_[roles_.values[0]];
    const FieldProfile& weights = profiles_[roles_.weight];
    return !values.whole && values.typical < 3 && weights.typical > 10 * values.typical &&
           growthWith(values.numbers, weights.numbers) < 0.3;
  }

 private:
  // The less the best reading has to go by, the further behind it a rival may be.
  double marginFor(ReadingPart part, const WeighedRoles& other) const {
    using namespace score;
    const FieldProfile* risk = roles_.risk == kNone ? nullptr : &profiles_[roles_.risk];
    switch (part) {
      case ReadingPart::Losses:
        if (best_.valueGuessed) return isPartOfGuess(other.roles) ? kInfinity : kCloseWithoutHeader;
        return areLesserLosses(other) ? 0 : kClose;
      case ReadingPart::Weight:
        if (unused_.coversOtherLosses(other.roles.weight)) return 0;
        return best_.weightGuessed || (best_.valueGuessed && roles_.weight == kNone) ? kCloseWithoutHeader
                                                                                     : kClose;
      case ReadingPart::Valuation:
        if (roles_.valuation != kNone && other.roles.valuation == kNone && !best_.surelyTriangle)
          return kInfinity;
        return risk != nullptr && risk->numeric && !risk->meaning.isKnown() ? kCloseWithoutHeader : kClose;
      case ReadingPart::Risk: {
        const bool clientsYears = roles_.period != kNone && risk != nullptr && risk->meaning.namesRisks();
        return best_.keysPairOff || clientsYears || other.roles.period != roles_.period ? kClose
                                                                                        : kCloseWithoutPanel;
      }
      default:
        return kClose;
    }
  }

  // A part of what was taken is no rival, nor is a count or a ratio beside amounts.
  bool areLesserLosses(const WeighedRoles& other) const {
    const std::vector<std::uint32_t>& values = other.roles.values;
    if ((other.roles.valueKind == ValueKind::Claim) != (roles_.valueKind == ValueKind::Claim)) return false;
    if (roles_.hasValue(values[0]))
      return other.valueSense == Sense::Paid && best_.valueSense == Sense::Incurred;
    return std::all_of(values.begin(), values.end(), [&](auto field) { return unused_.isExplained(field); });
  }

  static bool nearlyEqual(const Numbers& a, const Numbers& b, double scale = 1) {
    constexpr double kRounding = 0.01;
    double apart = 0;
    double size = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
      if (std::isnan(a[i]) || std::isnan(b[i])) continue;
      apart += std::abs(a[i] - scale * b[i]);
      size += std::abs(a[i]);
    }
    return apart <= kRounding * size;
  }

  bool sameWeights(const Roles& other) const {
    if (other.weights() == roles_.weights()) return true;
    if (other.weight == kNone || roles_.weight == kNone) return false;
    return addedUp(survey_, other.weights()) == addedUp(survey_, roles_.weights());
  }

  bool sameLosses(const Roles& other) const {
    if (other.values == roles_.values && other.valueKind == roles_.valueKind) return true;
    if (other.values.empty() || roles_.values.empty()) return false;
    if ((other.valueKind == ValueKind::Claim) != (roles_.valueKind == ValueKind::Claim)) return false;
    if (other.values == roles_.values) {
      // Without weights, amounts and ratios differ only in how the rows of one period are put together.
      return other.weight == kNone && roles_.weight == kNone &&
             (roles_.period == kNone ||
              keyFacts(profiles_, {roles_.risk, roles_.period, roles_.valuation}).uniqueShare == 1);
    }
    const Numbers losses = lossesOf(survey_, other);
    return nearlyEqual(losses, losses_) ||
           (other.valueKind == ValueKind::Ratio && nearlyEqual(losses, losses_, 100));
  }

  // Do the two fields sort the records into the same groups, within those of a third?
  bool sortsAlike(std::uint32_t a, std::uint32_t b, std::uint32_t within) const {
    if (a == b) return true;
    const std::size_t both = combinationsOf(profiles_, {within, a, b}).count;
    return combinationsOf(profiles_, {within, a}).count == both &&
           combinationsOf(profiles_, {within, b}).count == both;
  }

  const Survey& survey_;
  const std::vector<FieldProfile>& profiles_;
  const WeighedRoles& best_;
  const Roles& roles_;
  const Brief& brief_;
  UnusedColumns unused_;
  Numbers losses_;
  std::vector<std::uint32_t> offered_;
};

// A premium with its tax and without is much the same size.
bool seemOneVolume(const FieldProfile& a, const FieldProfile& b) {
  return std::max(a.typical, b.typical) < 1.3 * std::min(a.typical, b.typical);
}

// Cars and trucks may be two parts of one volume, as well as two candidates for it.
void offerAddedWeights(const Survey& survey, const WeighedRoles& best, std::vector<Rival>& rivals) {
  if (best.roles.weight == kNone) return;
  Rival sum{&survey, best, {ReadingPart::Weight}};
  Roles& roles = sum.reading.roles;
  for (const Rival& rival : rivals) {
    const std::uint32_t other = rival.reading.roles.weight;
    if (rival.differences == sum.differences && other != kNone && !roles.uses(other) &&
        areLikeVolumes(survey.profiles[roles.weight].meaning, survey.profiles[other].meaning) &&
        !seemOneVolume(survey.profiles[roles.weight], survey.profiles[other]))
      roles.moreWeights.push_back(other);
  }
  if (roles.moreWeights != best.roles.moreWeights) rivals.push_back(std::move(sum));
}

// The same for "Incurred" and "Large losses", unless a header says that they are the same losses over again.
void offerAddedLosses(const Survey& survey, const WeighedRoles& best, std::vector<Rival>& rivals) {
  using enum Idea;
  if (best.roles.valueKind == ValueKind::Ratio || !Meaning{best.valueSense}.isLossAmount()) return;
  Rival sum{&survey, best, {ReadingPart::Losses}};
  std::vector<std::uint32_t>& values = sum.reading.roles.values;
  for (const Rival& rival : rivals) {
    const Roles& other = rival.reading.roles;
    if (rival.differences != sum.differences || other.valueKind != best.roles.valueKind) continue;
    for (const std::uint32_t field : other.values) {
      const Meaning& header = survey.profiles[field].meaning;
      if (!sum.reading.roles.uses(field) && (header.isLossAmount() || !header.isKnown()) &&
          !header.ideas.anyOf({Gross, Net, Variant, Ultimate, Incurred, Paid, Total}) &&
          !survey.relations.isTotal(field) && !UnusedColumns(survey, best).isExplained(field))
        values.push_back(field);
    }
  }
  const auto hasThem = [&](const Roles& other) {
    return std::is_permutation(values.begin(), values.end(), other.values.begin(), other.values.end());
  };
  if (!hasThem(best.roles) && std::none_of(rivals.begin(), rivals.end(),
                                           [&](const Rival& rival) { return hasThem(rival.reading.roles); }))
    rivals.push_back(std::move(sum));
}

}  // namespace

std::vector<Rival> rivalsIn(const Survey& survey, const std::vector<WeighedRoles>& readings,
                            const Brief& brief) {
  RivalFinder finder(survey, readings[0], brief);
  // Until a list of claims has its exposure, only one thing is in question: whether it is one.
  const bool awaitsExposure =
      brief.kind == TableKind::Experience && readings[0].roles.valueKind == ValueKind::Claim;
  std::vector<Rival> rivals;
  for (auto reading = readings.begin() + 1; reading != readings.end(); ++reading) {
    const Roles& roles = reading->roles;
    if (roles.values.empty() && (brief.kind != TableKind::Exposure || roles.squares != kNone)) continue;
    if (awaitsExposure && (roles.valueKind == ValueKind::Claim || roles.weight == kNone)) continue;
    Rival rival{&survey, *reading, finder.differencesOf(roles)};
    if (rival.differences.empty()) continue;
    const auto sameValues = [&](const WeighedRoles& other) {
      return other.roles.values == roles.values && other.roles.valueKind == roles.valueKind;
    };
    rival.followsFromLosses = std::none_of(readings.begin(), reading, sameValues);
    const auto offersThem = [&](const Rival& other) { return sameValues(other.reading); };
    if (rival.differences[0] == ReadingPart::Losses && std::any_of(rivals.begin(), rivals.end(), offersThem))
      continue;
    if (finder.addsUnusedLosses(roles) || finder.takesUnusedColumn(rival) || finder.comesClose(rival) ||
        finder.readsAveragesAsAmounts(*reading) || finder.readsRatiosAsAmounts(roles))
      rivals.push_back(std::move(rival));
  }
  offerAddedLosses(survey, readings[0], rivals);
  offerAddedWeights(survey, readings[0], rivals);
  return rivals;
}

}  // namespace credence
