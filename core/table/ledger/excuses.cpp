#include "core/table/ledger/excuses.h"

#include <algorithm>
#include <functional>

#include "core/common/undefined.h"
#include "core/table/roles/key_facts.h"
#include "core/table/roles/unused_columns.h"
#include "core/table/sheet/words.h"

namespace credence {
namespace {

// Of the records that are not priced, a total would look like a jump, and an empty line like a gap.
Numbers withoutUnpriced(const Books& books, Numbers figures) {
  const Numbers losses = lossesOf(books.survey, books.entries.roles);
  const Numbers weights = weightsOf(books.survey, books.entries.roles);
  for (std::size_t s = 0; s < figures.size(); ++s) {
    if (books.isDropped(books.survey.sample[s]) || (losses[s] == 0 && weights[s] == 0))
      figures[s] = kUndefined;
  }
  return figures;
}

bool areRare(const Numbers& figures) {
  return 2 * std::count(figures.begin(), figures.end(), 0) >=
         std::count_if(figures.begin(), figures.end(), [](double figure) { return !std::isnan(figure); });
}

class Excuses {
 public:
  Excuses(const Books& books, std::uint32_t field)
      : books_(books),
        roles_(books.entries.roles),
        field_(field),
        profile_(books.survey.profiles[field]),
        meaning_(profile_.meaning),
        losses_(lossesOf(books.survey, roles_)),
        figures_(withoutUnpriced(books, addedUp(books.survey, {field}))),
        rare_(areRare(figures_)) {}

  bool any() const {
    // One amount, such as 201,512, may look like a month.
    if ((profile_.calendar && (meaning_.isTime() || !rare_)) || profile_.rowNumber || isPassedOver() ||
        holdsCounts(books_, field_))
      return true;
    return holdsAmounts(books_, field_) ? excusesAmounts() : excusesSmallFigures();
  }

 private:
  // A list of policies or of claims has rating factors of every shape. A record by period has few.
  bool isSummary() const { return roles_.period != kNone && roles_.valueKind != ValueKind::Claim; }

  bool describesClients() const {
    const std::vector<FieldProfile>& profiles = books_.survey.profiles;
    return roles_.risk != kNone && !rare_ &&
           combinationsOf(profiles, {roles_.risk, field_}).count ==
               combinationsOf(profiles, {roles_.risk}).count;
  }

  // Whoever names the losses has passed over their rivals. An unknown column may still bear on the premium.
  bool isPassedOver() const {
    const ColumnNames& named = books_.brief.columns;
    if (!named.loss && !named.claim && !named.ratio) return false;
    // Adding IBNR or expenses to the losses says nothing of their rivals.
    const auto isRival = [&](std::uint32_t field) {
      const Meaning& header = books_.survey.profiles[field].meaning;
      return header.isLossAmount() && !header.ideas.has(Idea::Expense);
    };
    if (!std::all_of(roles_.values.begin() + 1, roles_.values.end(), isRival) && isRival(roles_.values[0]))
      return false;
    return meaning_.isKnown() ? meaning_.isLossAmount()
                              : !books_.survey.profiles[roles_.values[0]].meaning.isKnown();
  }

  // Small figures matter where they multiply: a loading, an index, a share, a rate of exchange.
  bool excusesSmallFigures() const {
    using enum Idea;
    const Ideas ideas = meaning_.ideas;
    if (!isSummary() || profile_.isFlag() || ideas.anyOf({Ratio, Average}) || followsFromUsed()) return true;
    if (ideas.anyOf({Unreported, Scale, Restating, Share})) return false;
    if (ideas.anyOf({Expense, Recovery, Refund})) return !profile_.percent && !ideas.has(Rate);
    if (ideas.has(Premium) || describesClients()) return true;
    // "Our line" is no name, and "Allowance for late claims" no loss ratio.
    const bool misleads = (profile_.percent && meaning_.between(Sense::Client, Sense::Group)) ||
                          (meaning_.sense == Sense::LossRatio && meaning_.otherWords > 0);
    if (meaning_.isKnown() && !misleads)
      return meaning_.sense != Sense::OtherRate || ideas.anyOf({Plan, Unit, Exposure});
    // Whole numbers count something, but an index has 100 at one end.
    return !profile_.percent && (profile_.whole || profile_.largest > 10) && profile_.smallest != 100 &&
           profile_.largest != 100;
  }

  // Its change on the period before, or the rate that gives the premium.
  bool followsFromUsed() const {
    const Numbers weights = weightsOf(books_.survey, roles_);
    for (const Numbers& used : {losses_, weights}) {
      for (const std::size_t before : {-1, 1}) {
        if (shows([&](std::size_t i) {
              return i + before < used.size() ? used[i] / used[i + before] - 1 : kUndefined;
            }))
          return true;
      }
    }
    const std::vector<FieldProfile>& profiles = books_.survey.profiles;
    return std::any_of(profiles.begin(), profiles.end(), [&](const FieldProfile& volume) {
      return volume.meaning.between(Sense::Exposure, Sense::SumInsured) &&
             shows([&](std::size_t i) { return weights[i] / volume.numbers[i]; });
    });
  }

  // In most rows, since a total or the next client breaks a run.
  bool shows(const std::function<double(std::size_t)>& exact) const {
    const double rounding = std::min(roundingOf(profile_.numbers), profile_.percent ? 0.005 : 0.5);
    for (const double scale : {1, 100, 1000}) {
      std::size_t agreeing = 0;
      for (std::size_t i = 0; i < losses_.size(); ++i) {
        const double figure = profile_.numbers[i];
        agreeing += figure != 0 && std::abs(figure - scale * exact(i)) <= rounding + 0.02 * std::abs(figure);
      }
      if (agreeing > 1 && 2 * agreeing > profile_.filled) return true;
    }
    return false;
  }

  bool excusesAmounts() const {
    using enum Idea;
    // A firm's fees are its turnover.
    if (!rare_ && !meaning_.isLossAmount() && sumOf(losses_) > 0 &&
        std::abs(sumOf(profile_.numbers)) > 20 * sumOf(losses_))
      return true;
    if (meaning_.ideas.has(Refund)) return false;
    if (meaning_.ideas.has(Unreported))
      return includesUnreported() || books_.reading.valueSense == Sense::Ultimate ||
             roles_.valuation != kNone;
    if (liesWithinLosses() || hasUnevenPurpose()) return true;
    if (hasSteadyPurpose()) return !isSummary() || isSteady();
    if (meaning_.isKnown()) return false;
    if (UnusedColumns(books_.survey, books_.reading).goesWithPremium(field_)) return true;
    return isSummary() ? describesClients()
                       : !rare_ && !UnusedColumns(books_.survey, books_.reading).movesLikeLosses(field_);
  }

  bool includesUnreported() const {
    const std::string header = squeezed(books_.records().fields[roles_.values[0]].name);
    const std::size_t word = std::min(header.find("incl"), header.find("inkl"));
    return header.find("ibnr", word) != std::string::npos;
  }

  // Such as the largest claim, or the payments beside what was incurred.
  bool liesWithinLosses() const {
    using enum Idea;
    if (meaning_.ideas.has(Earlier) && roles_.values.size() > 1) return false;
    const bool ofWhole = books_.reading.valueSense == Sense::Incurred &&
                         meaning_.ideas.anyOf({Loss, Claim, Claims, Paid, Outstanding, Later});
    return (ofWhole && roles_.valuation != kNone) ||
           ((ofWhole || (meaning_.ideas.anyOf({Side, Variant}) && !meaning_.ideas.has(Plan) &&
                         profile_.smallest >= 0)) &&
            shareAbove(profile_.numbers, ofWhole ? beforeRecoveries() : losses_) == 0);
  }

  Numbers beforeRecoveries() const {
    Numbers gross = losses_;
    for (const FieldProfile& p : books_.survey.profiles) {
      for (std::size_t s = 0; s < gross.size() && p.meaning.ideas.has(Idea::Recovery); ++s)
        gross[s] += std::isnan(p.numbers[s]) ? 0 : std::abs(p.numbers[s]);
    }
    return gross;
  }

  // Such as an average claim, a result or a quote. Unearned premium of one period may need deducting.
  bool hasUnevenPurpose() const {
    using enum Idea;
    const Ideas ideas = meaning_.ideas;
    return (meaning_.isQuotient() && ideas.anyOf({Loss, Claim, Claims, Premium, Average})) ||
           meaning_.sense == Sense::Squares || meaning_.sense == Sense::Identifier ||
           ideas.anyOf({Balance, Cumulative}) ||
           (ideas.has(Plan) && (ideas.has(Premium) || sumOf(figures_) == 0)) ||
           (ideas.has(Apart) && ideas.has(Premium) &&
            (!rare_ || books_.entries.weightMeaning.sense == Sense::EarnedPremium)) ||
           (ideas.has(Incremental) && roles_.valuation != kNone);
  }

  // A volume, a budget, a term of the cover. "Site 2" or "Below deductible" may head losses all the same.
  bool hasSteadyPurpose() const {
    using enum Idea;
    const bool ofLosses = meaning_.isLossAmount() || meaning_.sense == Sense::SideLoss ||
                          (meaning_.isSpare() && meaning_.ideas.has(Outstanding));
    return meaning_.ideas.anyOf({Apart, Plan}) || (meaning_.isKnown() && !ofLosses);
  }

  // Where a client grows fast, so do its volumes. A term changes seldom, but by much.
  bool isSteady() const {
    const double jumps = roughness(figures_, combinationsOf(books_.survey.profiles, {roles_.risk}).ofRecord);
    if (rare_) return roles_.risk != kNone && jumps < kJumps;
    return !(jumps > 2 * kJumps) || 2 * profile_.distinct <= profile_.filled + 1 ||
           (profile_.zeroShare == 0 && growthWith(profile_.numbers, weightsOf(books_.survey, roles_)) > 0.8);
  }

  const Books& books_;
  const Roles& roles_;
  std::uint32_t field_;
  const FieldProfile& profile_;
  const Meaning& meaning_;
  Numbers losses_;
  Numbers figures_;
  bool rare_;
};

}  // namespace

bool isExcused(const Books& books, std::uint32_t field) { return Excuses(books, field).any(); }

bool isDeductedAlready(const Books& books, std::uint32_t field) {
  const Roles& roles = books.entries.roles;
  const std::vector<FieldProfile>& profiles = books.survey.profiles;
  if (profiles[roles.values[0]].meaning.ideas.has(Idea::Net) ||
      folded(books.records().fields[roles.values[0]].name).find("net") != std::string::npos)
    return true;
  const double recovered = std::abs(sumOf(profiles[field].numbers));
  const double gross = sumOf(lossesOf(books.survey, roles)) + recovered;
  const auto isGross = [&](double sum) { return std::abs(sum - gross) < 0.02 * recovered; };
  double parts = 0;
  for (std::uint32_t other = 0; other < profiles.size(); ++other) {
    const Meaning& meaning = profiles[other].meaning;
    if (roles.uses(other) || other == field || !(meaning.isLossAmount() || meaning.ideas.has(Idea::Expense)))
      continue;
    const double sum = sumOf(profiles[other].numbers);
    if (isGross(sum) || isGross(parts += sum)) return true;
  }
  return false;
}

bool holdsCounts(const Books& books, std::uint32_t field) {
  const FieldProfile& profile = books.survey.profiles[field];
  const Meaning& meaning = profile.meaning;
  return meaning.sense == Sense::ClaimCount ||
         (meaning.ideas.anyOf({Idea::Count, Idea::Number}) && profile.whole &&
          (meaning.otherWords == 0 || profile.typical < 1000));
}

bool holdsAmounts(const Books& books, std::uint32_t field) {
  using enum Idea;
  const FieldProfile& profile = books.survey.profiles[field];
  const Meaning& meaning = profile.meaning;
  const bool small = std::max(profile.typical, -profile.smallest) <= 100;
  if (profile.percent || (small && meaning.ideas.anyOf({Rate, Scale, Restating}))) return false;
  if (meaning.ideas.anyOf({Expense, Unreported, Outstanding, Refund, Recovery}) && !meaning.isQuotient())
    return true;
  const Numbers losses = withoutUnpriced(books, lossesOf(books.survey, books.entries.roles));
  const Numbers figures = withoutUnpriced(books, addedUp(books.survey, {field}));
  // In a table of thousands, a rare loss is as small as a count.
  const bool rareLoss = areRare(figures) && !profile.isFlag() &&
                        2 * profile.typical * static_cast<double>(losses.size()) > sumOf(losses);
  return (!small || rareLoss) && std::abs(sumOf(profile.numbers)) >= sumOf(losses) / 50;
}

}  // namespace credence
