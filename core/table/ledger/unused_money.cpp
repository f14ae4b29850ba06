#include "core/table/ledger/unused_money.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/roles/unused_columns.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

class UnusedMoney {
 public:
  UnusedMoney(const Books& books, std::uint32_t field)
      : books_(books),
        roles_(books.entries.roles),
        field_(field),
        name_(books.records().fields[field].name),
        profile_(books.survey.profiles[field]),
        meaning_(profile_.meaning) {}

  std::optional<Warning> asRecoveries() const {
    if (books_.brief.columns.deduction || isDeductedAlready()) return {};
    const std::string option = books_.brief.columnOption("deduction");
    return Warning{"recoveries",
                   inQuotes(name_) + " was not deducted from " + nameOfLosses() +
                       ". Deduct it, unless the losses are net of it already.",
                   {{"Deduct it", {{option, name_}}}, {"Do not deduct it", {{option}}}}};
  }

  std::optional<Warning> asUnexplained() const {
    if (isPassedOver() || servesOtherPurpose()) return {};
    const Numbers losses = lossesOf(books_.survey, roles_);
    if (liesWithin(losses) || !couldMovePrice(losses)) return {};
    return Warning{"figures-left-out", inQuotes(name_) + " " + whatItMayBe(), usesOfMoney()};
  }

 private:
  std::string nameOfLosses() const { return inQuotes(joinedNames(books_.records(), roles_.values)); }

  bool hasAmounts() const { return roles_.valueKind != ValueKind::Ratio; }

  // Whoever names the losses has passed over their rivals. Adding one column to them says nothing of the
  // next.
  bool isPassedOver() const {
    return (books_.brief.columns.loss || books_.brief.columns.claim) && meaning_.sense != Sense::SideLoss &&
           !meaning_.ideas.has(Idea::Refund) && (roles_.values.size() == 1 || meaning_.isLossAmount());
  }

  // The losses are other columns less this one, or say that they are net.
  bool isDeductedAlready() const {
    const std::vector<FieldProfile>& profiles = books_.survey.profiles;
    const Ideas ofLosses = profiles[roles_.values[0]].meaning.ideas;
    if (ofLosses.has(Idea::Net) ||
        folded(books_.records().fields[roles_.values[0]].name).find("net") != std::string::npos)
      return true;
    const double gross = sumOf(lossesOf(books_.survey, roles_)) + std::abs(sumOf(profile_.numbers));
    const auto isGross = [&](double sum) {
      return std::abs(sum - gross) < 0.02 * std::abs(sumOf(profile_.numbers));
    };
    double parts = 0;
    for (std::uint32_t other = 0; other < profiles.size(); ++other) {
      const Meaning& meaning = profiles[other].meaning;
      if (roles_.uses(other) || other == field_ ||
          !(meaning.isLossAmount() || meaning.ideas.has(Idea::Expense)))
        continue;
      const double sum = sumOf(profiles[other].numbers);
      if (isGross(sum) || isGross(parts += sum)) return true;
    }
    return false;
  }

  // Its header gives it a purpose that has no bearing on the losses or the premium.
  bool servesOtherPurpose() const {
    using enum Idea;
    if (meaning_.ideas.has(Refund)) return false;
    // "Buildings" and "Vans" may head losses as well as count what is insured.
    const bool volume = meaning_.between(Sense::EarnedPremium, Sense::Squares) && !meaning_.ideas.has(Units);
    const bool average =
        meaning_.isQuotient() && meaning_.ideas.anyOf({Loss, Claim, Claims, Premium, Average});
    return volume || average || meaning_.between(Sense::Client, Sense::Age) ||
           meaning_.sense == Sense::SideVolume || (meaning_.isSpare() && !meaning_.ideas.has(Outstanding)) ||
           meaning_.ideas.anyOf({Plan, Apart, Cumulative}) ||
           (meaning_.ideas.has(Incremental) && roles_.valuation != kNone);
  }

  // Such as the largest claim, or the payments beside what was incurred.
  bool liesWithin(const Numbers& losses) const {
    using enum Idea;
    const Sense taken = books_.reading.valueSense;
    if (meaning_.ideas.has(Refund)) return false;
    if (meaning_.ideas.has(Unreported)) return taken == Sense::Ultimate || roles_.valuation != kNone;
    const bool ofWhole =
        taken == Sense::Incurred && meaning_.ideas.anyOf({Loss, Claim, Claims, Paid, Outstanding, Later});
    return (ofWhole && roles_.valuation != kNone) ||
           ((ofWhole || meaning_.ideas.anyOf({Side, Variant})) && shareAbove(profile_.numbers, losses) == 0);
  }

  // By its header, or else by its figures: more than a count, and as uneven as losses are.
  bool couldMovePrice(const Numbers& losses) const {
    using enum Idea;
    const double size = std::abs(sumOf(profile_.numbers));
    const bool rare = profile_.zeroShare >= 0.5 || 2 * profile_.filled <= profile_.texts.size();
    // A firm's fees are its turnover.
    if (!rare && size > 20 * sumOf(losses) && !meaning_.isLossAmount() && sumOf(losses) > 0) return false;
    if (meaning_.ideas.anyOf({Expense, Unreported, Outstanding, Refund}) && !meaning_.isQuotient())
      return true;
    // In a table of thousands, a rare loss is as small as a count.
    const bool rareLoss = rare && !profile_.isFlag() &&
                          2 * profile_.typical * static_cast<double>(losses.size()) > sumOf(losses);
    const bool small = std::max(profile_.typical, -profile_.smallest) <= 100;
    if ((small && !rareLoss) || size < sumOf(losses) / 50) return false;
    // A book has rating factors beside it. One client's record seldom has.
    const bool unknownOfClient = !meaning_.isKnown() && roles_.risk == kNone;
    return rare || unknownOfClient || meaning_.isLossAmount() || meaning_.sense == Sense::SideLoss ||
           UnusedColumns(books_.survey, books_.reading).movesLikeLosses(field_);
  }

  std::string whatItMayBe() const {
    using enum Idea;
    const std::string losses = nameOfLosses();
    if (meaning_.ideas.has(Refund))
      return "was not deducted. Deduct it, unless the figures are net of it already.";
    if (meaning_.ideas.has(Unreported))
      return "is not counted in " + losses + ". Add it only if you give no development factors.";
    if (meaning_.ideas.has(Side))
      return "is more than " + losses +
             " in some periods, so those may be capped, or lack a claim. If so, correct them.";
    if (!meaning_.isKnown()) return "was left out, because its header was not understood. Does it count?";
    return "is not counted in " + losses + ". Add it if the cover pays for it, and the losses lack it.";
  }

  Choices usesOfMoney() const {
    const auto further = [&](const char* label, const char* role, std::vector<std::uint32_t> fields) {
      fields.push_back(field_);
      return Choice{label, {{books_.brief.columnOption(role), joinedNames(books_.records(), fields)}}};
    };
    const bool refund = meaning_.ideas.has(Idea::Refund);
    Choices choices = {books_.leavingOutField(field_)};
    if (!refund && hasAmounts())
      choices.push_back(further("Add it to the losses",
                                roles_.valueKind == ValueKind::Claim ? "claim" : "loss", roles_.values));
    if (!refund && !meaning_.isKnown() && books_.entries.weightMeaning.isPremium())
      choices.push_back(further("Add it to the premium", "weight", roles_.weights()));
    if ((refund || !meaning_.isKnown()) && books_.entries.weightMeaning.isPremium())
      choices.push_back(further("Deduct it from the premium", "weightDeduction", roles_.weightDeductions));
    if ((refund || !meaning_.isKnown()) && !meaning_.ideas.has(Idea::Premium) && hasAmounts())
      choices.push_back(further("Deduct it from the losses", "deduction", roles_.deductions));
    return choices;
  }

  const Books& books_;
  const Roles& roles_;
  std::uint32_t field_;
  const std::string& name_;
  const FieldProfile& profile_;
  const Meaning& meaning_;
};

}  // namespace

bool couldBeMoneyOfPrice(const Books& books, std::uint32_t field) {
  const Entries& entries = books.entries;
  const FieldProfile& profile = books.survey.profiles[field];
  const bool pricesMoney = !entries.roles.values.empty() && entries.lossKind != LossKind::ClaimCounts &&
                           (entries.roles.valueKind != ValueKind::Ratio || entries.weightMeaning.isPremium());
  return pricesMoney && !profile.percent && !profile.calendar &&
         !profile.meaning.ideas.anyOf({Idea::Count, Idea::Number, Idea::Date});
}

std::optional<Warning> doubtAboutRecoveries(const Books& books, std::uint32_t field) {
  return UnusedMoney(books, field).asRecoveries();
}

std::optional<Warning> doubtAboutMoney(const Books& books, std::uint32_t field) {
  return UnusedMoney(books, field).asUnexplained();
}

}  // namespace credence
