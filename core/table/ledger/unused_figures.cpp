#include "core/table/ledger/unused_figures.h"

#include <algorithm>
#include <numeric>

#include "core/common/text.h"
#include "core/common/undefined.h"
#include "core/table/ledger/excuses.h"
#include "core/table/roles/figure_facts.h"

namespace credence {
namespace {

// The latest period first. Empty unless the periods follow each other, and the clients agree on each.
Numbers figuresByPeriod(const Books& books, std::uint32_t field) {
  const Entries& entries = books.entries;
  const std::vector<Period>& periods = entries.timeline.periods;
  if (entries.latestPeriod == kNone || entries.valuation || periods.empty()) return {};
  Numbers figures(entries.latestPeriod + 1, kUndefined);
  for (std::size_t s = 0; s < books.survey.sample.size(); ++s) {
    const std::uint32_t record = books.survey.sample[s];
    const double figure = books.survey.profiles[field].numbers[s];
    if (books.isDropped(record) || entries.periodOf(record) > entries.latestPeriod || std::isnan(figure))
      continue;
    double& own = figures[entries.latestPeriod - entries.periodOf(record)];
    if (!std::isnan(own) && own != figure) return {};
    own = figure;
  }
  for (std::size_t p = 2; p < figures.size(); ++p) {
    if (std::abs(periods[p].start - periods[p - 1].start - (periods[1].start - periods[0].start)) > 0.5)
      return {};
  }
  while (!figures.empty() && std::isnan(figures.back())) figures.pop_back();
  return std::isnan(std::accumulate(figures.begin(), figures.end(), 0.0)) ? Numbers() : figures;
}

// A sheet gives them as factors, as loadings or as the share that is reported. All fade with age.
Numbers developmentFactorsIn(const Books& books, std::uint32_t field) {
  const FieldProfile& profile = books.survey.profiles[field];
  Numbers factors = figuresByPeriod(books, field);
  if (factors.size() < 2) return {};
  // No factor is 0, and no loading is a whole multiple of the losses.
  const bool perCent =
      profile.largest > 10 || (factors.back() == 0 && (profile.whole || profile.largest > 1));
  const double whole =
      !profile.percent && (perCent || (profile.meaning.ideas.has(Idea::Rate) && profile.largest > 1)) ? 100
                                                                                                      : 1;
  const double latest = factors.front() / whole;
  const double oldest = factors.back() / whole;
  if (whole == 100 && oldest >= 1 && latest > oldest) return {};  // an index
  for (double& factor : factors)
    factor = latest < oldest ? whole / factor : oldest >= 1 ? factor / whole : 1 + factor / whole;
  const bool fades = std::is_sorted(factors.rbegin(), factors.rend()) && factors[0] > factors.back();
  return fades && factors[0] <= 20 && factors.back() >= 1 && factors.back() < 1.2 ? factors : Numbers();
}

class UnusedFigures {
 public:
  UnusedFigures(const Books& books, std::uint32_t field)
      : books_(books),
        roles_(books.entries.roles),
        field_(field),
        name_(books.records().fields[field].name),
        profile_(books.survey.profiles[field]),
        meaning_(profile_.meaning) {}

  Warning asRecoveries() const {
    return asDeduction(" was not deducted from " + nameOfLosses() +
                       ". Deduct it, unless the losses are net of it already.");
  }

  Warning asUnborne() const {
    return asDeduction(" is a part of " + nameOfLosses() + ". Deduct it, unless the insurer pays it.");
  }

  Warning asAmounts() const {
    return {"figures-left-out", inQuotes(name_) + " " + whatItMayBe(), usesOfAmounts()};
  }

  Warning asSmallFigures() const {
    using enum Idea;
    Choices choices = {books_.leavingOutField(field_)};
    const bool mayDevelop = meaning_.ideas.anyOf({Unreported, Valuation, Ultimate, Reported}) ||
                            !meaning_.ideas.anyOf({Restating, Variant, Share, Expense, Recovery, Refund});
    const Numbers factors = mayDevelop ? developmentFactorsIn(books_, field_) : Numbers();
    if (!factors.empty()) {
      Choice develop = listing("Develop the losses by it", "development.factors", factors);
      develop.settings.insert(develop.settings.begin(), choices[0].settings.begin(),
                              choices[0].settings.end());
      choices.push_back(std::move(develop));
    }
    const std::string advice =
        factors.empty()
            ? "If it should be, give it as development, inflation or rate changes, or correct the figures."
            : "If it allows for claims still to come, the latest losses will grow by " +
                  numberText(std::round(100 * (factors[0] - 1))) + "%.";
    return {"figures-left-out", inQuotes(name_) + " was not applied. " + advice, choices};
  }

 private:
  std::string nameOfLosses() const { return inQuotes(joinedNames(books_.records(), roles_.values)); }

  Choice further(const char* label, const char* role, std::vector<std::uint32_t> fields) const {
    fields.push_back(field_);
    return {label, {{books_.brief.columnOption(role), joinedNames(books_.records(), fields)}}};
  }

  Warning asDeduction(const std::string& doubt) const {
    return Warning{"recoveries",
                   inQuotes(name_) + doubt,
                   {further("Deduct it", "deduction", roles_.deductions),
                    books_.leavingOutField(field_, "Do not deduct it")}};
  }

  bool namesLosses() const { return meaning_.isLossAmount() || meaning_.sense == Sense::SideLoss; }

  std::string whatItMayBe() const {
    using enum Idea;
    const std::string losses = nameOfLosses();
    if (meaning_.ideas.has(Refund))
      return "was not deducted. Deduct it, unless the figures are net of it already.";
    if (meaning_.ideas.has(Unreported))
      return "is not counted in " + losses + ". Add it only if you give no development factors.";
    if (meaning_.ideas.has(Side) && !meaning_.ideas.anyOf({Plan, Earlier}) && profile_.smallest >= 0)
      return "is more than " + losses +
             " in some periods, so those may be capped, or lack a claim. If so, correct them.";
    if (!meaning_.isKnown()) return "was left out, because its header was not understood. Does it count?";
    if (meaning_.ideas.has(Premium))
      return "is not counted in the premium. Does it add to it, or come off it?";
    if (books_.records().fields[field_].isStub())
      return "is not counted in " + losses + ". If they lack it, add it to their figures.";
    if (namesLosses() && meaning_.ideas.has(Earlier))
      return "is not counted in " + losses + ". Does it add to them, or come off them?";
    if (!namesLosses()) return "was left out, but its figures are as uneven as losses. Does it count?";
    return "is not counted in " + losses + ". Add it if the cover pays for it, and the losses lack it.";
  }

  Choices usesOfAmounts() const {
    const bool refund = meaning_.ideas.has(Idea::Refund);
    const bool toLosses = roles_.valueKind != ValueKind::Ratio && !meaning_.ideas.has(Idea::Premium);
    const bool toPremium = books_.entries.weightMeaning.isPremium() && !namesLosses();
    Choices choices = {books_.leavingOutField(field_)};
    if (books_.records().fields[field_].isStub()) return choices;
    if (toLosses && !refund)
      choices.push_back(further("Add it to the losses",
                                roles_.valueKind == ValueKind::Claim ? "claim" : "loss", roles_.values));
    if (toPremium && !refund) choices.push_back(further("Add it to the premium", "weight", roles_.weights()));
    if (toPremium)
      choices.push_back(further("Deduct it from the premium", "weightDeduction", roles_.weightDeductions));
    if (toLosses && (!namesLosses() || meaning_.ideas.has(Idea::Earlier)))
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

Warning doubtAboutFigures(const Books& books, std::uint32_t field) {
  const UnusedFigures figures(books, field);
  return holdsAmounts(books, field) ? figures.asAmounts() : figures.asSmallFigures();
}

std::optional<Warning> doubtAboutRecoveries(const Books& books, std::uint32_t field) {
  if (books.brief.columns.deduction == "" || isDeductedAlready(books, field)) return {};
  return UnusedFigures(books, field).asRecoveries();
}

std::optional<Warning> doubtAboutUnborne(const Books& books, std::uint32_t field) {
  if (books.brief.columns.deduction == "") return {};
  return UnusedFigures(books, field).asUnborne();
}

}  // namespace credence
