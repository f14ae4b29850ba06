#include "core/table/cells/vocabulary/meaning.h"

namespace credence {
namespace {

using enum Idea;

constexpr Ideas kMoney = {Loss, Amount, Incurred, Paid, Outstanding, Ultimate};
constexpr Ideas kAnyClaim = {Claim, Claims, Events};
constexpr Ideas kTimes = {Year, Years, PartOfYear, Date, Valuation};

bool speaksOfLosses(Ideas ideas) { return ideas.anyOf(kMoney) || ideas.anyOf(kAnyClaim); }

Sense quotientSense(const HeaderIdeas& header) {
  const Ideas ideas = header.ideas;
  const bool losses = speaksOfLosses(ideas);
  const bool bare = header.otherWords == 0 && !ideas.anyOf({Premium, Exposure, Units, Factor, Age, Group});
  const bool perUnit = header.divisor.anyOf({Unit, Units, Client, Detail, Exposure, SumInsured});
  const bool divided = perUnit || header.divisor.anyOf({Claim, Loss, Premium});
  if (ideas.has(Average) && !losses && ideas.anyOf({Unit, Units, Exposure}) && !ideas.anyOf({Age, Factor}))
    return Sense::Exposure;
  if (!divided && !ideas.anyOf({Ratio, Rate, Frequency, Average})) {
    return ideas.has(Premium) && ideas.anyOf({Loss, Claim, Claims}) ? Sense::LossRatio : Sense::Unknown;
  }
  if (ideas.anyOf({Side, Expense}) || ideas == Ideas{Rate, Ultimate}) return Sense::OtherRate;
  if (ideas.has(Frequency)) return Sense::Frequency;
  if (header.divisor.anyOf({Claim, Loss}) && losses) return Sense::AverageCost;
  if (ideas.has(Premium) && (divided || ideas.has(Average)) && !speaksOfLosses(ideas.without({Amount})))
    return Sense::SideVolume;
  if (divided && losses && !ideas.anyOf(kMoney)) return Sense::Frequency;
  if (ideas.has(PerUnit) || (perUnit && losses)) return Sense::UnitCost;
  if (divided && losses) return Sense::LossRatio;
  if (ideas.anyOf({Ratio, Rate}))
    return losses || (bare && ideas.has(Ratio)) ? Sense::LossRatio : Sense::OtherRate;
  if (ideas.anyOf({Count, Number}) && losses) return Sense::Frequency;
  return ideas.has(Average) && (losses || ideas.has(Response)) ? Sense::AverageCost : Sense::OtherRate;
}

Sense volumeSense(Ideas ideas) {
  const bool premium = ideas.has(Premium);
  const bool counted = ideas.anyOf({Count, Years}) || (ideas.has(Number) && ideas.has(Unit));
  const bool exposure = ideas.anyOf({Exposure, Units}) || (counted && ideas.anyOf({Unit, Client})) ||
                        (ideas.has(Unit) && ideas.anyOf({Total, Earned}));
  if (ideas.has(SumInsured)) return Sense::SumInsured;
  if (ideas.has(Weight) && !ideas.has(Unit)) return Sense::Weight;
  if (speaksOfLosses(ideas.without({Amount})) && !premium) return Sense::Unknown;
  if (!premium && !exposure && !ideas.anyOf({Earned, Written}))
    return ideas.has(Apart) ? Sense::SideVolume : Sense::Unknown;
  if (ideas.anyOf({Apart, Side, Outstanding})) return Sense::SideVolume;
  if (!premium && exposure) return ideas.anyOf({Age, Group, Id}) ? Sense::Factor : Sense::Exposure;
  return ideas.has(Earned)    ? Sense::EarnedPremium
         : ideas.has(Written) ? Sense::WrittenPremium
                              : Sense::Premium;
}

Sense lossSense(Ideas ideas) {
  const bool claims = ideas.anyOf(kAnyClaim) || ideas.has(Loss);
  const bool money = ideas.without({Loss}).anyOf(kMoney);
  if (claims && !money) {
    if (ideas.has(Id) || (ideas.has(Number) && !ideas.anyOf({Claims, Events, Count})))
      return Sense::ClaimNumber;
    if (ideas.anyOf({Detail, Group, Remark, Name}) && !ideas.anyOf({Claims, Count}) && !ideas.has(Variant))
      return Sense::ClaimDetail;
  }
  if (ideas.anyOf({Count, Number}) && (claims || ideas.anyOf({Reported, Origin, Later, Paid}) ||
                                       ideas.without({Count, Number}) == Ideas{Outstanding}))
    return ideas.anyOf({Side, Later, Paid, Outstanding}) ? Sense::SideLoss : Sense::ClaimCount;
  if (ideas.anyOf({Side, Apart})) return Sense::SideLoss;
  if (ideas.has(Ultimate)) return Sense::Ultimate;
  if (ideas.has(Incurred) || (ideas.has(Paid) && ideas.has(Outstanding))) return Sense::Incurred;
  if (ideas.has(Outstanding)) return Sense::Outstanding;
  if (ideas.has(Paid)) return Sense::Paid;
  if (ideas.has(Expense) && !claims) return Sense::SideLoss;
  if (ideas.has(Reported)) return ideas.anyOf(kMoney) ? Sense::Incurred : Sense::Claims;
  if (ideas.has(Loss) || (claims && ideas.anyOf({Amount, Expense}))) return Sense::Losses;
  if (ideas.has(Events)) return Sense::ClaimCount;
  if (claims) return ideas.has(Later) ? Sense::SideLoss : Sense::Claims;
  if (ideas.has(Amount) && !ideas.anyOf({Unit, Factor, Group, Client})) return Sense::Amount;
  return ideas.has(Count) ? Sense::Count : ideas.has(Response) ? Sense::Response : Sense::Unknown;
}

Sense nameSense(Ideas ideas) {
  if (ideas.has(Detail)) return Sense::ClaimDetail;
  if (ideas.has(Remark)) return Sense::Aside;
  if (ideas == Ideas{Age}) return Sense::Age;
  if (ideas.anyOf({Factor, Age, Unit, Amount})) return Sense::Factor;
  if (ideas.has(Group)) return Sense::Group;
  if (ideas.has(Client)) return Sense::Client;
  if (ideas.has(Name)) return Sense::Name;
  if (ideas.has(Row)) return Sense::RowNumber;
  return ideas.anyOf({Id, Number}) ? Sense::Identifier : Sense::Unknown;
}

Sense senseApartFromTime(const HeaderIdeas& header) {
  if (header.ideas.has(Squares)) return Sense::Squares;
  if (header.ideas.has(Aside)) return Sense::Aside;
  if (header.ideas.has(Refund)) return Sense::SideVolume;
  for (const Sense sense : {quotientSense(header), volumeSense(header.ideas), lossSense(header.ideas)}) {
    if (sense != Sense::Unknown) return sense;
  }
  return nameSense(header.ideas);
}

}  // namespace

bool saysLater(std::string_view label) {
  const Ideas ideas = ideasOf(label).ideas;
  return ideas.has(Later) && ideas.has(Valuation) && ideas.anyOf({Year, Years, PartOfYear}) &&
         !ideas.has(Date);
}

Sense timeSense(Ideas ideas) {
  const bool ofLoss = ideas.anyOf({Origin, Loss, Claim, Incurred});
  if (ideas.has(Valuation) || (ideas.has(Age) && ideas.has(PartOfYear))) return Sense::Valuation;
  if (ideas.anyOf({Reported, Later, Paid, Factor, Unit, Age})) return Sense::OtherDate;
  if (ideas.has(Date) && !ideas.has(Year)) return ofLoss ? Sense::LossDate : Sense::Date;
  if (ideas.has(PartOfYear) && !ideas.has(Year)) return Sense::PartOfYear;
  if (ofLoss || ideas.has(Client)) return Sense::OriginPeriod;
  return ideas.has(CalendarYear) ? Sense::CalendarPeriod : Sense::Period;
}

Meaning meaningOf(std::string_view header) {
  const HeaderIdeas found = ideasOf(header);
  const Ideas ideas = found.ideas;
  Meaning meaning{.sense = senseApartFromTime(found),
                  .ideas = ideas,
                  .otherWords = found.otherWords,
                  .perUnknown = found.perUnknown,
                  .decimalComma = found.decimalComma};
  meaning.apartFromTime = meaning.sense;
  meaning.mayBeAmount = meaning.sense == Sense::LossRatio && ideas.has(Premium) && found.divisor.empty() &&
                        !ideas.anyOf({Ratio, Rate, Frequency, Average});
  // "Loss year" and "Paid date" are times; "Annual premium" and "Man years" are not.
  const bool measured = meaning.isMeasure() && !ideas.has(Date) &&
                        (meaning.isVolume() || meaning.isQuotient() ||
                         ideas.anyOf({Claims, Events, Count, Amount, Incurred, Paid, Outstanding, Ultimate}));
  if (ideas.anyOf(kTimes) && !measured && !ideas.has(Aside)) meaning.sense = timeSense(ideas);
  return meaning;
}

}  // namespace credence
