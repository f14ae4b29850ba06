#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/common/refusal.h"
#include "core/common/undefined.h"

namespace credence {

// A column that sorts the risks into groups.
struct Grouping {
  std::string column;
  std::vector<std::string> labels;         // in order of first appearance
  std::vector<std::uint32_t> labelOfRisk;  // an index into `labels`
};

// Words on the sheet that may mean that the latest year has not ended.
struct PartHint {
  std::string text;
  double months = 0;                // that have run, where it says
  std::optional<double> date = {};  // it then counts only if this lies within the year
};

// A period as the table names it, placed in time. Dates are in months since the year 0; see dates.h.
struct PeriodLabel {
  std::string name;
  double time = 0;            // in steps since the first; a missing year leaves a gap. See calendar.h.
  double start = kUndefined;  // undefined where the periods are mere counts or names
  double months = kUndefined;
  std::string plainName = {};  // without a remark such as "(9 months)"; empty where there is none

  double stated = 1;          // the share that has run, as the table has it; undefined for "to date" alone
  double until = kUndefined;  // its last day, as PartRun has it, where the year's start is unknown
  double elapsed = 1;         // the share that `development` has cut the weight to
  double earned = 1;          // the share that the table's weight stood for, before it was made whole

  bool answersTo(const std::string& key) const { return key == name || (key == plainName && !key.empty()); }
};

// A risk's last period with a weight, whether or not its losses are known.
struct Expiring {
  std::uint32_t label = 0;  // for Portfolio::labelAt
  double volume = 0;        // the weight for the whole period, as restated; 0 for a risk without any
  double current = 0;       // the same at today's rates, but never indexed
  bool inForce = false;
};

// Single claims, each belonging to an observation. Their order is the table's.
struct Claims {
  std::vector<std::uint32_t> observation;
  std::vector<double> amount;
  std::vector<std::uint32_t> row;
  std::vector<double> sumInsured;  // empty where the tables give none

  // Reduced data list the large claims alone. Ratios then come from the exposure table's totals, and this
  // holds each observation's sum of squared claims, listed or not. It is empty where the list is complete.
  std::vector<double> sumOfSquares;

  bool areAll() const { return sumOfSquares.empty(); }
};

// A triangle's cumulative losses, as they were reported. Each observation stands at its last valuation.
struct Valuations {
  std::vector<double> ages;  // ascending; in months where the table has dates, and else as it counts them
  std::vector<std::uint32_t> start = {0};  // observation i owns valuations start[i] … start[i + 1] − 1
  std::vector<std::uint32_t> age;          // an index into `ages`
  std::vector<double> loss;
  double agesInPeriod = kUndefined;  // the length of one period, in the unit of `ages`
};

// What the losses hold, as far as the headers say.
enum class LossKind { Amounts, PaidAlone, ClaimCounts };

// What holds for all risks of a table: its time, and the kind of its figures.
struct TableTraits {
  // Both by time. Without a period column they are "1", "2", … within each risk.
  std::vector<PeriodLabel> labels;       // those with an observation
  std::vector<PeriodLabel> blankLabels;  // the table's others: their losses are blank, or were filtered out
  bool hasPeriods = true;                // false where the table has no period column
  bool latestIsNamed = false;            // by an option, so it needs no question
  bool yearStartUnknown = false;         // the years are such as 2021/22, and were placed from January
  std::optional<double> monthsInPeriod;
  std::optional<double> valuedAt;  // the date that the losses stand at
  std::vector<PartHint> partHints;
  double periodsUnseen = 0;  // from the last observation to the period that expires

  bool percent = false;      // the ratios were written in per cent; they are held as fractions
  bool fromAmounts = false;  // the ratios are losses divided by weights
  bool amounts = false;      // the table gives losses, whether or not it has weights
  bool weighted = true;      // false where the table has no weights, and each is 1
  bool weightIsPremium = false;
  bool weightIsEarned = false;
  LossKind lossKind = LossKind::Amounts;
  double reservedShare = 0;  // of the losses, where the table shows their reserves

  // The latest weight, over what the earlier ones lead one to expect. Undefined where there are none.
  double latestWeightShare = kUndefined;
  bool latestWeightDrops = false;  // further than it ever did before
  bool unripe = false;             // the latest periods seem incomplete, so their fall is no trend
  bool developed = false;          // by factors or by the chain ladder
  bool partPeriodSettled = false;
  double growthBeyondLadder = 1;  // the last link of a ladder that was given no tail
  bool isTriangle = false;
  std::string unitsName;  // the header of `units`
};

// Loss experience as every table model takes it. An observation is a ratio with a positive weight.
// Observations are sorted by risk, then by period; a new risk has none.
struct Portfolio : TableTraits {
  std::vector<std::string> riskNames;  // in order of first appearance

  std::vector<std::uint32_t> riskStart = {0};  // risk j owns observations riskStart[j] … riskStart[j + 1] − 1
  std::vector<std::uint32_t> period;           // an index into `labels`
  std::vector<double> ratio;
  std::vector<double> weight;
  std::vector<double> factor;      // to ultimate, which the weight was divided by; empty without development
  std::vector<double> claimCount;  // undefined where it is blank; empty where the table counts no claims
  std::vector<double> units;       // such as vehicles, beside a premium; empty where the table has none
  std::vector<std::uint32_t> row;  // the first sheet row that the observation came from
  std::vector<Expiring> expiring;  // by risk
  std::vector<double> unplaced;    // by risk: losses that were left out for want of a weight; may be empty

  std::vector<Grouping> levels;  // top first. The same name under two parents is two risks.
  std::optional<Grouping> group;
  std::optional<Claims> claims;
  std::optional<Valuations> valuations;

  // Where a loss run has no claim in its last period, which was left out for that: the same with it.
  std::shared_ptr<const Portfolio> withLastPeriod;

  Warnings warnings;  // about how the table was read and restated

  std::size_t riskCount() const { return riskNames.size(); }
  std::size_t observationCount() const { return ratio.size(); }

  // The blank labels count on from the others.
  std::size_t labelCount() const { return labels.size() + blankLabels.size(); }
  const PeriodLabel& labelAt(std::size_t i) const {
    return i < labels.size() ? labels[i] : blankLabels[i - labels.size()];
  }
  PeriodLabel& labelAt(std::size_t i) {
    return i < labels.size() ? labels[i] : blankLabels[i - labels.size()];
  }
  const PeriodLabel& labelOf(std::size_t observation) const { return labels[period[observation]]; }

  // The table's last period, also where it has no losses. Development and inflation count from it.
  const PeriodLabel& latest() const;

  // Of the period that is priced, for the methods that follow a course.
  double nextTime() const { return labels.back().time + periodsUnseen + 1; }

  double lossOf(std::size_t observation) const { return ratio[observation] * weight[observation]; }
  double factorOf(std::size_t observation) const { return factor.empty() ? 1 : factor[observation]; }

  // Before development, and for the whole period.
  double wholeWeightOf(std::size_t observation) const {
    return weight[observation] * factorOf(observation) / labelOf(observation).elapsed;
  }
};

// "group › name", which tells the namesakes of a hierarchy apart.
std::string pathOf(const Portfolio& portfolio, std::size_t risk);

// Each observation's sum of `amounts`, over its weight.
std::vector<double> ratesOf(const Portfolio& portfolio, const std::vector<std::uint32_t>& observations,
                            const std::vector<double>& amounts);

// Each risk expires with its last observation, unless `expiring` has a later weight for it. It is in force if
// that period lasts into `current`, the last that the table has weights for.
void settleExpiring(Portfolio& portfolio, const PeriodLabel& current);

// Keeps the observations of the labels `first` … `end` − 1. The other labels become blank ones.
void keepLabels(Portfolio& portfolio, std::size_t first, std::size_t end);

}  // namespace credence
