#include "core/table/ledger/unused_fields.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/own_ratio.h"
#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

class UnusedField {
 public:
  UnusedField(const Books& books, std::uint32_t field)
      : books_(books),
        roles_(books.entries.roles),
        field_(field),
        source_(books.records().fields[field]),
        profile_(books.survey.profiles[field]),
        meaning_(profile_.numeric || profile_.meaning.isKnown() ? profile_.meaning
                                                                : meaningOf(source_.name)) {}

  Ledger::Kind run() const {
    Ledger& ledger = books_.ledger;
    if (std::optional<Warning> doubt =
            roles_.values.empty() && roles_.weight == kNone ? std::nullopt : findDoubt()) {
      books_.description.doubts.push_back(*std::move(doubt));
      return ledger.kind(CellReason::Alternative,
                         inQuotes(source_.name) + " may belong to the losses, the premium or the exposure",
                         true);
    }
    if (isOffered() && profile_.numeric) return ledger.kind(CellReason::Alternative, "", true);
    if (isTotal()) return ledger.kind(CellReason::Total);
    if (books_.survey.relations.isQuotient(field_) || matchesOwnRatio(books_.survey, roles_, field_))
      return ledger.kind(CellReason::Quotient);
    if (isPart()) return ledger.kind(CellReason::Part);
    return ledger.kind(meaning_.between(Sense::Incurred, Sense::SideVolume) &&
                               meaning_.sense != Sense::OtherRate
                           ? CellReason::Alternative
                           : CellReason::Aside);
  }

 private:
  std::string quoted(const std::vector<std::uint32_t>& fields) const {
    return inQuotes(joinedNames(books_.records(), fields));
  }

  bool isOffered() const { return std::count(books_.offered.begin(), books_.offered.end(), field_) > 0; }

  bool isTotal() const {
    const std::vector<SumRelation>& sums = books_.survey.relations.sums;
    const auto ofUsed = [&](const SumRelation& sum) {
      return sum.total == field_ &&
             std::all_of(sum.parts.begin(), sum.parts.end(), [&](auto part) { return roles_.uses(part); });
    };
    return std::any_of(sums.begin(), sums.end(), ofUsed) ||
           (source_.isStub() && totalnessOf(source_.name) != Totalness::None) ||
           (profile_.numeric && UnusedColumns(books_.survey, books_.reading).repeatsLosses(field_));
  }

  // With other columns it adds up to the losses or the weight.
  bool isSummand() const {
    const Relations& relations = books_.survey.relations;
    return (roles_.weight != kNone && relations.isPartOf(field_, roles_.weight)) ||
           (!roles_.values.empty() && relations.isPartOf(field_, roles_.values[0]));
  }

  bool isPart() const {
    return isSummand() ||
           (meaning_.isLossAmount() && UnusedColumns(books_.survey, books_.reading).isExplained(field_));
  }

  bool pricesAmounts() const {
    return !roles_.values.empty() && roles_.valueKind != ValueKind::Ratio &&
           books_.entries.lossKind != LossKind::ClaimCounts;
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

  Choice leftOut() const {
    std::vector<CellRange> ranges;
    if (source_.gathered.empty() || source_.isStub()) ranges = {books_.bodyOf(source_.sheetColumns[0])};
    for (std::size_t i = 0; ranges.size() < 200 && !source_.isStub() && i < source_.gathered.size(); ++i) {
      const CellAt at = source_.gathered[i];
      if (at.row == kNone) continue;
      if (ranges.empty() || ranges.back().last.row != at.row || ranges.back().last.column + 1 != at.column)
        ranges.push_back({at, at});
      ranges.back().last = at;
    }
    return books_.leavingOut("Leave it out", ranges);
  }

  std::optional<Warning> ofUnreadable() const {
    const auto isUnreadable = [](std::string_view text) {
      return std::any_of(text.begin(), text.end(), isDigit) ? isScaledAmount(text) : isSpreadsheetError(text);
    };
    const auto& texts = profile_.texts;
    const std::size_t unreadable = std::count_if(texts.begin(), texts.end(), isUnreadable);
    const bool wanted = (meaning_.isLossAmount() && !isWithinLosses()) ||
                        meaning_.ideas.has(Idea::Recovery) ||
                        (meaning_.isVolume() && (roles_.weight == kNone || isBetterWeight()));
    const bool figures = std::any_of(
        texts.begin(), texts.end(), [](auto text) { return std::any_of(text.begin(), text.end(), isDigit); });
    if (wanted ? profile_.numeric || (unreadable == 0 && !figures && !isMissed())
               : meaning_.isKnown() || 2 * unreadable <= profile_.filled)
      return {};
    const auto example = std::find_if(texts.begin(), texts.end(), [&](std::string_view text) {
      return unreadable > 0 ? isUnreadable(text) : !text.empty() && !looksNumeric(text);
    });
    return Warning{"figures-left-out",
                   inQuotes(source_.name) + " was left out, because it holds " +
                       inQuotes(example == texts.end() ? "" : *example) +
                       " and the like where figures belong. If it counts, write its figures in full.",
                   {leftOut()}};
  }

  // The other half of the losses, or the only premium.
  bool isMissed() const {
    const Sense taken = books_.reading.valueSense;
    return (taken == Sense::Paid && meaning_.sense == Sense::Outstanding) ||
           (taken == Sense::Outstanding && meaning_.sense == Sense::Paid) ||
           (meaning_.isPremium() && meaning_.otherWords == 0 && roles_.weight == kNone);
  }

  bool isWithinLosses() const {
    return books_.reading.valueSense == Sense::Incurred && meaning_.sense != Sense::Incurred &&
           roles_.values.size() == 1;
  }

  bool isBetterWeight() const {
    const Meaning& taken = books_.survey.profiles[roles_.weight].meaning;
    return meaning_.isPremium() && meaning_.sense < (taken.isPremium() ? taken.sense : Sense::Exposure);
  }

  // Beside a crosstab, under a header that is no period like the others.
  bool looksLikeAnotherPeriod() const {
    if (!source_.isStub() || roles_.values.empty() || profile_.percent || profile_.calendar ||
        profile_.rowNumber || isTotal())
      return false;
    const std::vector<std::uint32_t>& columns = books_.records().fields[roles_.values[0]].sheetColumns;
    const bool dated = splitLabelledPeriod(source_.name).has_value();
    if (source_.sheetColumns[0] < columns[0] && !dated) return false;
    const double typical = books_.survey.profiles[roles_.values[0]].typical;
    const Meaning header = meaningOf(source_.name);
    return (dated || !header.isKnown() || header.isTime()) && !header.ideas.has(Idea::Plan) &&
           profile_.typical > typical / 30 && profile_.typical < 30 * typical;
  }

  std::optional<Warning> ofRecoveries() const {
    if (books_.brief.columns.deduction || isDeductedAlready()) return {};
    const std::string option = books_.brief.columnOption("deduction");
    return Warning{"recoveries",
                   inQuotes(source_.name) + " was not deducted from " + quoted(roles_.values) +
                       ". Deduct it, unless the losses are net of it already.",
                   {{"Deduct it", {{option, source_.name}}}, {"Do not deduct it", {{option}}}}};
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
    if (std::max(profile_.typical, -profile_.smallest) <= 100 || size < sumOf(losses) / 50) return false;
    return rare || meaning_.isLossAmount() || meaning_.sense == Sense::SideLoss ||
           UnusedColumns(books_.survey, books_.reading).movesLikeLosses(field_);
  }

  // Money is asked about, unless the sheet shows why it does not count.
  std::optional<Warning> ofUnexplainedMoney() const {
    // Whoever names the losses has passed over their rivals, but not over what stands beside them.
    const bool passedOver = (books_.brief.columns.loss || books_.brief.columns.claim) &&
                            meaning_.sense != Sense::SideLoss && !meaning_.ideas.has(Idea::Refund);
    if (passedOver || source_.isStub() || isOffered() || servesOtherPurpose() || isTotal() ||
        books_.survey.relations.isQuotient(field_) || isPart())
      return {};
    const Numbers losses = lossesOf(books_.survey, roles_);
    if (liesWithin(losses) || !couldMovePrice(losses)) return {};
    return Warning{"figures-left-out", inQuotes(source_.name) + " " + whatItMayBe(), usesOfMoney()};
  }

  std::string whatItMayBe() const {
    using enum Idea;
    const std::string losses = quoted(roles_.values);
    if (meaning_.ideas.has(Refund))
      return "was not deducted. Deduct it, unless the figures are net of it already.";
    if (meaning_.ideas.has(Unreported))
      return "is not counted in " + losses + ". Add it only if you give no development factors.";
    if (meaning_.ideas.has(Side))
      return "is more than " + losses +
             " in some periods, so those may be capped, or lack a claim. If so, correct them.";
    return "is not counted in " + losses + ". Add it if the cover pays for it, and the losses lack it.";
  }

  Choices usesOfMoney() const {
    const auto further = [&](const char* label, const char* role, std::vector<std::uint32_t> fields) {
      fields.push_back(field_);
      return Choice{label, {{books_.brief.columnOption(role), joinedNames(books_.records(), fields)}}};
    };
    const bool refund = meaning_.ideas.has(Idea::Refund);
    Choices choices = {leftOut()};
    if (!refund)
      choices.push_back(further("Add it to the losses",
                                roles_.valueKind == ValueKind::Claim ? "claim" : "loss", roles_.values));
    if ((refund || !meaning_.isKnown()) && books_.entries.weightMeaning.isPremium())
      choices.push_back(further("Deduct it from the premium", "weightDeduction", roles_.weightDeductions));
    if ((refund || !meaning_.isKnown()) && !meaning_.ideas.has(Idea::Premium))
      choices.push_back(further("Deduct it from the losses", "deduction", roles_.deductions));
    return choices;
  }

  std::optional<Warning> findDoubt() const {
    if (source_.sheetColumns.empty() || profile_.filled == 0) return {};
    if (std::optional<Warning> doubt = ofUnreadable()) return doubt;
    if (!profile_.numeric || (profile_.largest == 0 && profile_.smallest == 0)) return {};
    const std::string name = inQuotes(source_.name);
    if (looksLikeAnotherPeriod())
      return Warning{"figures-left-out",
                     name +
                         " was left out, because its header is no period like the others. If it is one, "
                         "correct the header.",
                     {leftOut()}};
    if (profile_.gathered && !source_.named && 2 * profile_.filled <= profile_.texts.size())
      return Warning{
          "figures-left-out",
          name + " was left out, because its label across the top stands twice. Correct one of the two.",
          {leftOut()}};
    if (!pricesAmounts() || profile_.percent || profile_.calendar ||
        meaning_.ideas.anyOf({Idea::Count, Idea::Number, Idea::Date}))
      return {};
    return meaning_.ideas.has(Idea::Recovery) && !meaning_.isQuotient() ? ofRecoveries()
                                                                        : ofUnexplainedMoney();
  }

  const Books& books_;
  const Roles& roles_;
  std::uint32_t field_;
  const Field& source_;
  const FieldProfile& profile_;
  Meaning meaning_;  // of a column of words, as its header has it
};

}  // namespace

Ledger::Kind accountForUnused(const Books& books, std::uint32_t field) {
  return UnusedField(books, field).run();
}

}  // namespace credence
