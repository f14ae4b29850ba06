#include "core/table/roles/settle_senses.h"

#include <algorithm>
#include <set>

#include "core/table/roles/figure_facts.h"

namespace credence {
namespace {

bool holdsWordsOnly(const FieldProfile& p) {
  return p.filled > 0 && std::none_of(p.texts.begin(), p.texts.end(), [](std::string_view text) {
           return std::any_of(text.begin(), text.end(), isDigit);
         });
}

bool holdsAgesInWords(const FieldProfile& p) {
  constexpr std::size_t kLookedAt = 60;
  if (p.numeric || p.distinct < 3 || p.distinct > kLookedAt) return false;
  const std::set<std::string_view> labels(p.texts.begin(), p.texts.end());
  return std::count_if(labels.begin(), labels.end(), saysLater) > 1;
}

Sense settledTime(const FieldProfile& p) {
  constexpr double kLongestCount = 400;
  if (holdsAgesInWords(p)) return Sense::Valuation;
  const Meaning& header = p.meaning;
  const bool measured =
      p.numeric && !p.calendar && (!p.whole || p.typical > kLongestCount || header.ideas.has(Idea::Years));
  if (header.isTime() && measured) {
    if (Meaning{header.apartFromTime}.isMeasure()) return header.apartFromTime;
    // A French "évaluation" is a reserve: its figures hardly come again, as ages and dates would.
    if (header.sense == Sense::Valuation && 2.0 * p.distinct > (1 - p.zeroShare) * p.filled + 2 &&
        p.largest > 3 * p.smallest && p.typical > kLongestCount)
      return Sense::Unknown;
    if (p.whole && (header.sense == Sense::Valuation || p.isConsecutive() || p.repeats()))
      return header.sense;
    return header.ideas.has(Idea::Years) ? Sense::Exposure : p.repeats() ? header.sense : Sense::Unknown;
  }
  // "Absent in the year" counts something. Periods would follow one another.
  if (header.sense == Sense::Period && header.otherWords > 1 && p.numeric && !p.calendar &&
      !p.isConsecutive())
    return Sense::Unknown;
  if (header.sense == Sense::PartOfYear && p.whole && !p.calendar && p.largest > 12 && !p.isConsecutive())
    return Sense::Valuation;
  const bool timeWords =
      header.ideas.anyOf({Idea::Year, Idea::Origin, Idea::Reported, Idea::Later, Idea::CalendarYear});
  const bool rowLabels = header.sense == Sense::Name && header.otherWords == 0;  // of a pivot table
  const bool misnamed = !p.numeric && (header.isMeasure() || header.sense == Sense::Client);  // "Policy"
  if (header.isTime() || !p.calendar || !(timeWords || rowLabels || misnamed)) return header.sense;
  Ideas ideas = header.ideas;
  ideas.add({p.scatteredDays ? Idea::Date : Idea::Year});
  return timeSense(ideas);
}

bool looksLikeReferences(const FieldProfile& p) {
  constexpr std::size_t kEnoughToTell = 6;
  if (!p.numeric) return p.filled > 0;
  return p.digitsOnly && p.distinct == p.filled && p.filled >= kEnoughToTell &&
         (p.rowNumber || (p.smallest > 1000 && p.largest < 1.05 * p.smallest && !p.calendar));
}

// Such as a company's whole reserve, repeated beside each of its years.
bool isOneFigureForManyRows(const FieldProfile& p) {
  std::size_t repeats = 0;
  for (std::size_t i = 1; i < p.numbers.size(); ++i) repeats += p.numbers[i] == p.numbers[i - 1] ? 1 : 0;
  return p.zeroShare < 0.5 && p.filled > 20 && 10 * repeats > 9 * p.filled;
}

Sense settledAlone(const FieldProfile& p) {
  const Meaning& header = p.meaning;
  switch (header.sense) {
    case Sense::Client:
      return p.numeric && !p.whole && 2 * p.distinct > p.filled && header.otherWords == 0 ? Sense::Exposure
                                                                                          : header.sense;
    case Sense::Group:  // "Net to insurer"
      return p.numeric && p.typical > 1000 && (!p.digitsOnly || p.zeroShare > 0.2) ? Sense::Unknown
                                                                                   : header.sense;
    case Sense::ClaimNumber:
      return p.whole && !p.rowNumber &&
                     (p.smallest == 0 || (p.typical < 1000 && (p.repeats() || p.filled < 30)))
                 ? Sense::ClaimCount
                 : header.sense;
    case Sense::ClaimCount:
    case Sense::Claims:
      if (looksLikeReferences(p) && !header.ideas.anyOf({Idea::Claims, Idea::Count}))
        return Sense::ClaimNumber;
      break;
    case Sense::Losses:
      if (header.ideas.has(Idea::Burden) && p.numeric && p.typical < 200) return Sense::LossRatio;
      break;
    case Sense::ClaimDetail:  // "Cat losses"
      return p.numeric && p.typical > 100 && header.ideas.has(Idea::Loss) ? Sense::Losses : header.sense;
    case Sense::Outstanding:
      return isOneFigureForManyRows(p) ? Sense::SideLoss : header.sense;
    case Sense::Response:
      if (p.calendar) return Sense::Unknown;
      break;
    case Sense::Frequency:
      return p.whole && !p.percent ? Sense::ClaimCount : header.sense;
    default:
      break;
  }
  if (header.isMeasure() && !p.numeric && holdsWordsOnly(p)) return Sense::Unknown;
  if (p.percent && header.isPremium())
    return header.ideas.has(Idea::Amount) ? Sense::LossRatio : Sense::OtherRate;
  return p.percent && (header.isLossAmount() || header.sense == Sense::Response) ? Sense::LossRatio
                                                                                 : header.sense;
}

// Thousands, near the premium and not far below any losses: that is money, not a number of claims.
bool isNearThePremium(const FieldProfile& p, const std::vector<FieldProfile>& profiles) {
  // Incurred losses leave little room for more money, and they may be in thousands.
  const auto isIncurred = [](const FieldProfile& o) { return o.meaning.sense == Sense::Incurred; };
  const double near = std::any_of(profiles.begin(), profiles.end(), isIncurred) ? 10 : 50;
  const auto isNear = [&](const FieldProfile& o) {
    return o.meaning.isPremium() && o.typical < near * p.typical;
  };
  const auto saysCount = [&](const FieldProfile& o) {
    return o.meaning.sense == Sense::AverageCost || (o.meaning.isLossAmount() && o.typical > 50 * p.typical);
  };
  return p.typical > 1000 && std::any_of(profiles.begin(), profiles.end(), isNear) &&
         std::none_of(profiles.begin(), profiles.end(), saysCount);
}

// As "Thefts" and "No blame claims cost" may, though they read like counts.
bool holdsMoney(const FieldProfile& p, const std::vector<FieldProfile>& profiles) {
  const Meaning& header = p.meaning;
  if (header.ideas.anyOf({Idea::Count, Idea::Number}) && header.otherWords == 0) return false;
  const bool saysMoney = header.ideas.anyOf({Idea::Amount, Idea::Incurred});
  return isNearThePremium(p, profiles) || (saysMoney && p.numeric && (!p.whole || p.typical > 100));
}

// Counts are whole, and small beside the money in the same table.
bool looksLikeCounts(const FieldProfile& p, const std::vector<FieldProfile>& profiles) {
  if (!p.whole || p.meaning.ideas.anyOf({Idea::Amount, Idea::Expense})) return false;
  const auto any = [&](auto test) {
    return std::any_of(profiles.begin(), profiles.end(), [&](const FieldProfile& other) {
      return &other != &p && other.numeric && test(other);
    });
  };
  if (isNearThePremium(p, profiles)) return false;
  const bool open = p.meaning.sense == Sense::Claims;
  // "Windscreen claims" of some thousands are likelier a part of the losses.
  const double timesLarger = open && (p.typical < 1000 || p.meaning.otherWords == 0) ? 8 : 100;
  if (any([&](const auto& o) { return o.meaning.isLossAmount() && o.typical > timesLarger * p.typical; }))
    return open || p.typical < 100;
  const auto isCount = [](const auto& o) { return o.meaning.sense == Sense::ClaimCount && !o.isFlag(); };
  const auto holdsThem = [&](const auto& o) { return isCount(o) && shareAbove(p.numbers, o.numbers) == 0; };
  if (!open || any(isCount)) return p.isFlag() || (open && p.meaning.otherWords > 0 && any(holdsThem));
  const auto averagesThem = [&](const FieldProfile& average) {
    return average.meaning.sense == Sense::AverageCost && !any([&](const auto& o) {
             return o.meaning.isPremium() && o.typical < 10 * p.typical && p.typical > 1000;
           });
  };
  if (any(averagesThem)) return true;
  if (any([&](const auto& o) { return o.meaning.isPremium() && o.typical < 200 * p.typical; })) return false;
  return p.largest <= 20 || (p.typical < 100 && p.meaning.ideas.has(Idea::Claims)) ||
         (p.typical < 1000 && any([](const auto& o) { return o.meaning.isPremium(); }));
}

// Its only losses are the ceded ones.
bool isReinsurersAccount(const std::vector<FieldProfile>& profiles) {
  const auto ceded = [](const FieldProfile& p) {
    return p.meaning.sense == Sense::SideLoss && p.meaning.ideas.has(Idea::Apart) &&
           p.meaning.ideas.anyOf({Idea::Loss, Idea::Claims, Idea::Incurred});
  };
  const auto own = [](const FieldProfile& p) { return p.meaning.isLossAmount(); };
  return std::any_of(profiles.begin(), profiles.end(), ceded) &&
         std::none_of(profiles.begin(), profiles.end(), own);
}

// "No." or "Anzahl" next to the losses, and less steady than a number of vehicles.
bool countsTheClaimsBeside(const FieldProfile& p, const std::vector<FieldProfile>& profiles) {
  const Meaning& header = p.meaning;
  if (header.ideas.empty() || !header.ideas.without({Idea::Count, Idea::Number}).empty() ||
      header.otherWords > 0 || !p.whole || p.rowNumber || p.calendar || &p == profiles.data() ||
      typicalStep(p.numbers) < kJumps)
    return false;
  const auto areItsLosses = [&](const FieldProfile& other) {
    return other.meaning.isLossAmount() && other.typical > 50 * p.typical;
  };
  const auto isVolume = [](const FieldProfile& other) { return other.meaning.isVolume(); };
  return std::any_of(profiles.begin(), profiles.end(), isVolume) &&
         (areItsLosses(*(&p - 1)) || (&p != &profiles.back() && areItsLosses(*(&p + 1))));
}

Sense settledAmongOthers(const FieldProfile& p, const std::vector<FieldProfile>& profiles) {
  constexpr double kLargestPerCent = 200;
  const Meaning& header = p.meaning;
  const auto any = [&](Sense sense) {
    return std::any_of(profiles.begin(), profiles.end(), [&](const FieldProfile& other) {
      return other.numeric && other.meaning.sense == sense;
    });
  };
  const auto premium = std::find_if(profiles.begin(), profiles.end(), [](const FieldProfile& other) {
    return other.numeric && other.meaning.isPremium();
  });
  const bool lossesBeside = std::any_of(profiles.begin(), profiles.end(), [](const FieldProfile& other) {
    return other.numeric && other.meaning.isLossAmount();
  });
  if (header.mayBeAmount && p.numeric && !p.percent &&
      (p.typical > kLargestPerCent || (p.typical > 3 && lossesBeside && premium == profiles.end()))) {
    const bool ofPremium = header.ideas.anyOf({Idea::Earned, Idea::Written}) || premium == profiles.end();
    if (!ofPremium && !lossesBeside) return header.ideas.has(Idea::Paid) ? Sense::Paid : Sense::Losses;
    if (ofPremium && !header.ideas.anyOf({Idea::Incurred, Idea::Paid}) &&
        !(header.ideas.has(Idea::Written) && premium != profiles.end()))
      return header.ideas.has(Idea::Earned) ? Sense::EarnedPremium : Sense::Premium;
    return header.ideas.has(Idea::Incurred) ? Sense::Incurred : Sense::Unknown;
  }
  // "Siniestralidad" in millions beside a ratio, and "Settled" in money.
  const auto isOtherRatio = [&](const FieldProfile& other) {
    return &other != &p && other.meaning.ideas.has(Idea::Ratio) && other.meaning.sense == Sense::LossRatio;
  };
  if (header.ideas.has(Idea::Burden) && !header.ideas.has(Idea::Ratio) && p.numeric && !p.percent &&
      header.sense == Sense::LossRatio && std::any_of(profiles.begin(), profiles.end(), isOtherRatio))
    return Sense::Losses;
  if (header.ideas.without({Idea::Total}) == Ideas{Idea::Later} && header.otherWords == 0 && p.numeric &&
      !p.calendar && p.typical > 1000 && any(Sense::Outstanding) && !any(Sense::Paid) &&
      typicalStep(p.numbers) > kJumps)
    return Sense::Paid;
  if (countsTheClaimsBeside(p, profiles)) return Sense::ClaimCount;
  if (header.sense == Sense::ClaimCount && holdsMoney(p, profiles)) return Sense::Unknown;
  // "Insureds" that count 1, 2, 3 are their numbers.
  if (header.sense == Sense::Exposure && p.rowNumber && p.smallest == 1 && p.filled > 2 &&
      &p == profiles.data())
    return Sense::Client;
  // "Value carried": steady, and far above the premium.
  if (header.sense == Sense::Amount && premium != profiles.end() && p.typical > 20 * premium->typical &&
      typicalStep(p.numbers) < kJumps)
    return Sense::SumInsured;
  // "Par" is also "by", so the figures must agree that it is per unit.
  const auto isItsUnit = [&](const FieldProfile& other) {
    const bool unnamed = other.numeric && !other.meaning.isKnown() && premium == profiles.end();
    return (other.meaning.sense == Sense::Exposure || unnamed) && growthWith(p.numbers, other.numbers) < 0;
  };
  if (header.perUnknown && header.isLossAmount() && std::any_of(profiles.begin(), profiles.end(), isItsUnit))
    return Sense::UnitCost;
  if (header.sense == Sense::Claims || header.sense == Sense::Losses)
    return looksLikeCounts(p, profiles)       ? Sense::ClaimCount
           : header.ideas.has(Idea::Reported) ? Sense::Incurred
                                              : header.sense;
  if (header.sense == Sense::LossRatio && !p.percent && p.typical > kLargestPerCent && any(Sense::Exposure))
    return Sense::UnitCost;
  if (header.ideas.has(Idea::Apart) && isReinsurersAccount(profiles)) {
    if (header.sense == Sense::SideLoss) return Sense::Losses;
    if (header.sense == Sense::SideVolume && header.ideas.has(Idea::Premium)) return Sense::Premium;
  }
  const auto isAveragePremium = [](const FieldProfile& other) {
    return other.meaning.sense == Sense::SideVolume && other.meaning.ideas.has(Idea::Average);
  };
  if (header.sense == Sense::AverageCost && !any(Sense::ClaimCount) && !any(Sense::Claims) &&
      std::any_of(profiles.begin(), profiles.end(), isAveragePremium))
    return Sense::UnitCost;
  // "Total" right after the payments, and never below them, holds the reserves too.
  if (header.ideas == Ideas{Idea::Total} && p.numeric && &p != profiles.data() && !any(Sense::Outstanding)) {
    const FieldProfile& before = *(&p - 1);
    if (before.meaning.sense == Sense::Paid && shareAbove(before.numbers, p.numbers) == 0)
      return Sense::Incurred;
  }
  return header.sense;
}

}  // namespace

void settleSenses(std::vector<FieldProfile>& profiles) {
  for (FieldProfile& p : profiles) {
    p.meaning.sense = settledTime(p);
    p.meaning.sense = settledAlone(p);
  }
  // All at once, so that the order of the columns decides nothing.
  std::vector<Sense> settled;
  settled.reserve(profiles.size());
  for (const FieldProfile& p : profiles) settled.push_back(settledAmongOthers(p, profiles));
  for (std::size_t i = 0; i < profiles.size(); ++i) profiles[i].meaning.sense = settled[i];
}

}  // namespace credence
