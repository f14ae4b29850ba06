#include "core/common/undefined.h"
#include "core/table/roles/candidates.h"
#include "core/table/roles/key_facts.h"
#include "core/table/roles/loss_sums.h"
#include "core/table/roles/scores.h"

namespace credence {
namespace {

using namespace score;

class ValueFinder {
 public:
  ValueFinder(const Survey& survey, const Roles& given) : survey_(survey), profiles_(survey.profiles) {
    for (std::uint32_t i = 0; i < profiles_.size(); ++i) {
      const Field& field = survey.records.fields[i];
      if (!given.uses(i) && !field.isStub() && !field.runsAcross()) free_.push_back(i);
    }
  }

  ValueCandidate single(std::uint32_t field, ValueKind kind) const {
    const FieldProfile& p = profiles_[field];
    const OfHeader header = ofHeader(p.meaning.sense);
    const double byHeader = kind == ValueKind::Ratio ? header.ratio : header.amount;
    const bool guessed = std::max(header.ratio, header.amount) < kNamedByHeader;
    const double byFigures = !guessed ? 0 : kind == ValueKind::Ratio ? asRatio(field) : asAmount(field);
    const double total = p.meaning.isLossAmount() && isTotalOfLosses(survey_, field) ? kTotalOfParts : 0;
    const double size = p.meaning.ideas.has(Idea::Size) ? kOneSize : 0;
    return {{field},
            kind,
            p.meaning.sense,
            byHeader + byFigures + total + size + qualifierScore(survey_, field) + figureScore(p),
            guessed};
  }

  std::vector<ValueCandidate> run(std::uint32_t period) {
    for (const std::uint32_t field : free_) {
      found_.push_back(single(field, ValueKind::Loss));
      found_.push_back(single(field, ValueKind::Ratio));
      if (behavesLikeAnAverage(field)) found_.back().sense = Sense::AverageCost;
    }
    const Numbers times =
        period == kNone ? Numbers(survey_.sample.size(), kUndefined) : timesIn(profiles_[period]);
    for (ValueCandidate& sum : lossSums(survey_, free_, times)) found_.push_back(std::move(sum));
    return std::move(found_);
  }

 private:
  Sense senseOf(std::uint32_t field) const { return profiles_[field].meaning.sense; }

  // "Claim size": unmoved by the number of claims, and only times that number does it grow with the volume.
  bool behavesLikeAnAverage(std::uint32_t field) const {
    const auto first = [&](auto test) {
      return std::find_if(profiles_.begin(), profiles_.end(),
                          [&](const FieldProfile& p) { return p.numeric && !p.isFlag() && test(p.meaning); });
    };
    const auto counts = first([](const Meaning& m) { return m.sense == Sense::ClaimCount; });
    const auto volumes = first([](const Meaning& m) { return m.isVolume(); });
    const FieldProfile& p = profiles_[field];
    const bool plain = p.meaning.between(Sense::Losses, Sense::Claims) || p.meaning.sense == Sense::Amount;
    if (!plain || p.meaning.ideas.has(Idea::Total) || counts == profiles_.end() || volumes == profiles_.end())
      return false;
    Numbers totals = p.numbers;
    for (std::size_t i = 0; i < totals.size(); ++i) totals[i] *= counts->numbers[i];
    return growthWith(p.numbers, counts->numbers) < -0.3 && growthWith(p.numbers, volumes->numbers) < -0.3 &&
           growthWith(totals, volumes->numbers) > 0.3;
  }

  double asAmount(std::uint32_t field) const {
    const Relations& relations = survey_.relations;
    if (profiles_[field].percent) return kNever;
    if (relations.isQuotient(field)) return kComputedAsAmount;
    const bool averaged = std::any_of(
        relations.quotients.begin(), relations.quotients.end(),
        [&](const auto& q) { return q.numerator == field && senseOf(q.denominator) == Sense::ClaimCount; });
    const bool counted =
        std::count(relations.amountsOfCounts.begin(), relations.amountsOfCounts.end(), field) > 0;
    return (averaged || counted ? kAmountOfCount : 0) +
           (isTotalOfLosses(survey_, field) ? kTotalOfParts : 0) +
           (relations.isPart(field) ? kPartOfTotal : 0);
  }

  double asRatio(std::uint32_t field) const {
    const FieldProfile& p = profiles_[field];
    return (p.percent       ? kPercentAsRatio
            : p.whole       ? kWholeAsRatio
            : p.typical < 3 ? kFractionsAsRatio
                            : 0) +
           (survey_.relations.isQuotient(field) ? kComputedAsRatio : 0);
  }

  const Survey& survey_;
  const std::vector<FieldProfile>& profiles_;
  std::vector<std::uint32_t> free_;
  std::vector<ValueCandidate> found_;
};

void addUp(const Survey& survey, ValueCandidate& value) {
  value.numbers.assign(survey.sample.size(), kUndefined);
  for (const std::uint32_t field : value.fields) {
    for (std::size_t i = 0; i < value.numbers.size(); ++i) {
      const double part = survey.profiles[field].numbers[i];
      if (!std::isnan(part)) value.numbers[i] = part + (std::isnan(value.numbers[i]) ? 0 : value.numbers[i]);
    }
  }
}

}  // namespace

std::vector<ValueCandidate> valueCandidates(const Survey& survey, const Brief& brief, const Roles& given,
                                            std::uint32_t period) {
  constexpr std::size_t kMost = 18;
  ValueFinder finder(survey, given);
  std::vector<ValueCandidate> found;
  if (!given.values.empty()) {
    const auto isStub = [&](std::uint32_t field) { return survey.records.fields[field].isStub(); };
    if (!brief.arrangement.layout && std::any_of(given.values.begin(), given.values.end(), isStub)) return {};
    const ValueCandidate first = finder.single(given.values[0], given.valueKind);
    found = {{given.values, given.valueKind, first.sense, std::max(first.score, 0.0)}};
  } else if (brief.kind == TableKind::Exposure && given.squares == kNone) {
    found.emplace_back();
  } else {
    found = finder.run(period);
    if (brief.kind != TableKind::Experience)
      std::erase_if(found, [](const ValueCandidate& value) { return value.kind == ValueKind::Ratio; });
    keepLikeliest(found, kMost);
    for (std::size_t i = 0, count = found.size(); i < count && brief.kind != TableKind::Exposure; ++i) {
      if (brief.kind == TableKind::Claims) {
        found[i].kind = ValueKind::Claim;
      } else if (found[i].kind == ValueKind::Loss && found[i].sense != Sense::ClaimCount &&
                 survey.records.layout == Layout::Long) {
        found.push_back(found[i]);
        found.back().kind = ValueKind::Claim;
      }
    }
    found.push_back({.score = kNoLosses});
  }
  for (ValueCandidate& value : found) addUp(survey, value);
  return found;
}

}  // namespace credence
