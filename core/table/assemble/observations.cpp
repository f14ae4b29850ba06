#include "core/table/assemble/observations.h"

#include <algorithm>
#include <numeric>

#include "core/common/undefined.h"
#include "core/table/assemble/period_labels.h"
#include "core/table/assemble/risk_index.h"
#include "core/table/assemble/tidy_rows.h"
#include "core/table/assemble/triangle.h"
#include "core/table/sheet/row_list.h"

namespace credence {
namespace {

using Indices = std::vector<std::uint32_t>;

template <class Key>
Indices stableSortedBy(const Indices& items, std::size_t keys, Key key) {
  Indices starts(keys + 1);
  forEachInBatches(items.size(), [&](std::size_t i) { ++starts[key(items[i]) + 1]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  Indices sorted(items.size());
  forEachInBatches(items.size(), [&](std::size_t i) { sorted[starts[key(items[i])]++] = items[i]; });
  return sorted;
}

Indices keptInOrder(const Entries& entries, const Indices& riskOf, std::size_t risks) {
  Indices order;
  order.reserve(entries.size());
  bool sorted = true;
  std::uint64_t last = 0;
  forEachInBatches(entries.size(), [&](std::uint32_t i) {
    if (entries.fate[i] != Fate::Kept) return;
    const std::uint64_t place = std::uint64_t{riskOf[i]} << 32U | entries.periodOf(i);
    sorted = sorted && place >= last;
    last = place;
    order.push_back(i);
  });
  if (sorted) return order;
  if (entries.period)
    order = stableSortedBy(order, entries.timeline.names.size(), [&](auto i) { return entries.periodOf(i); });
  return stableSortedBy(order, risks, [&](auto i) { return riskOf[i]; });
}

// The records of one risk and period.
struct CellSum {
  double loss = 0;
  double weight = 0;
  double unrated = 0;   // the weights beside an empty ratio
  double returned = 0;  // the negative weights
  double lastRatio = 0;
  int values = 0;
  double count = 0;
  double units = 0;
  double squares = 0;
  double sumInsured = kUndefined;
};

class Collector {
 public:
  Collector(const Entries& entries, EmptyLoss emptyLoss, Observations& out)
      : entries_(entries),
        ratios_(entries.value.exists() && entries.roles.valueKind == ValueKind::Ratio),
        emptyIsZero_(emptyLoss == EmptyLoss::Zero || !entries.value.exists() || entries.squares.exists()),
        out_(out) {}

  [[gnu::always_inline]] void add(CellSum& sum, std::uint32_t i) {
    double value = entries_.value.exists() ? entries_.value.ofRecord[i] : kUndefined;
    double weight = entries_.weight.exists() ? entries_.weight.ofRecord[i] : 1;
    if (isEmptyCell(weight)) weight = 0;
    if (isEmptyCell(value) && emptyIsZero_) value = 0;
    if (entries_.squares.exists() && !isEmptyCell(entries_.squares.ofRecord[i]))
      sum.squares += entries_.squares.ofRecord[i];
    if (entries_.units.exists() && weight != 0) sum.units += entries_.units.ofRecord[i];
    if (entries_.sumInsured.exists()) sum.sumInsured = entries_.sumInsured.ofRecord[i];
    if (ratios_ && (isEmptyCell(value) || weight == 0)) {
      if (weight > 0 && entries_.weight.exists()) {
        emptyLosses_.add(entries_.records.rows[i]);
        sum.unrated += weight;
      }
      if (!isEmptyCell(value) && value != 0) weightless_.add(entries_.records.rows[i]);
      return;
    }
    sum.weight = ratios_ || entries_.weight.exists() ? sum.weight + weight : 1;
    if (weight < 0) sum.returned -= weight;
    if (isEmptyCell(value)) return;
    sum.loss += ratios_ ? weight * value : value;
    if (entries_.count.exists() && (value != 0 || !isEmptyCell(entries_.count.ofRecord[i])))
      sum.count += entries_.count.ofRecord[i];
    sum.lastRatio = value;
    ++sum.values;
  }

  bool store(const CellSum& sum, std::uint32_t risk, std::uint32_t period, std::uint32_t row) {
    Portfolio& portfolio = out_.portfolio;
    const bool weighted = sum.weight > kCancelled * sum.returned;
    if ((weighted && (sum.values > 0 || entries_.weight.exists())) || sum.unrated > 0) {
      if (entries_.period || sum.values > 0) portfolio.expiring[risk] = {period, sum.weight + sum.unrated};
    }
    if (!weighted || sum.values == 0) {
      if (weighted && entries_.weight.exists()) emptyLosses_.add(row);
      if (sum.loss != 0) {
        weightless_.add(row);
        portfolio.unplaced.resize(portfolio.riskCount());
        portfolio.unplaced[risk] += sum.loss;
      }
      weightlessSum_ += sum.loss;
      return false;
    }
    portfolio.period.push_back(period);
    portfolio.ratio.push_back(ratios_ && sum.values == 1 ? sum.lastRatio : sum.loss / sum.weight);
    portfolio.weight.push_back(sum.weight);
    portfolio.row.push_back(row + 1);
    if (entries_.count.exists()) portfolio.claimCount.push_back(sum.count);
    if (entries_.units.exists()) portfolio.units.push_back(sum.units);
    if (entries_.squares.exists()) out_.sumOfSquares.push_back(sum.squares);
    if (entries_.sumInsured.exists()) out_.sumInsured.push_back(sum.sumInsured);
    return true;
  }

  void warn(const RowList& repeated) const {
    Warnings& warnings = out_.portfolio.warnings;
    if (!repeated.empty()) {
      warnings.push_back({"rows-added",
                          "Rows that repeat a client and period were added up (" + repeated.text() +
                              "). If they are duplicates, or different clients, correct them.",
                          entries_.partingFilters});
    }
    if (!weightless_.empty()) {
      const std::string what = ratios_ ? "Ratios" : "Losses that sum to " + numberText(weightlessSum_, 12);
      warnings.push_back(
          {"losses-without-weight", what + " have no premium or exposure, and were left out (" +
                                        weightless_.text() + "). Fill that in to count them."});
    }
    if (!emptyLosses_.empty()) {
      warnings.push_back({"empty-losses",
                          "Periods with a premium or exposure but an empty loss were left out as unknown (" +
                              emptyLosses_.text() + "). If they had no claims, count empty losses as 0.",
                          {{"Count them as 0", {{"emptyLoss", "zero"}}}}});
    }
  }

 private:
  const Entries& entries_;
  bool ratios_;
  bool emptyIsZero_;
  Observations& out_;
  RowList weightless_;
  RowList emptyLosses_;
  double weightlessSum_ = 0;
};

}  // namespace

Observations collectObservations(Entries& entries, const ReadOptions& options, bool onePeriod) {
  Observations out;
  Portfolio& portfolio = out.portfolio;
  portfolio.hasPeriods = entries.period.has_value();
  portfolio.weighted = entries.weight.exists();
  portfolio.amounts = entries.roles.valueKind != ValueKind::Ratio;
  portfolio.fromAmounts = portfolio.weighted && portfolio.amounts;
  portfolio.weightIsPremium = entries.weightMeaning.isPremium();
  portfolio.weightIsEarned = entries.weightMeaning.ideas.has(Idea::Earned);
  portfolio.lossKind = entries.lossKind;
  portfolio.reservedShare = entries.reservedShare;
  portfolio.latestIsNamed = options.latestPeriod.has_value();
  if (entries.units.exists()) portfolio.unitsName = entries.records.fields[entries.units.field].name;
  portfolio.percent = entries.value.percent;
  portfolio.warnings = entries.records.warnings;

  const Indices riskOf = indexRisks(entries, portfolio);
  Indices order;
  const auto sort = [&]() -> const Indices& {
    if (order.empty()) order = keptInOrder(entries, riskOf, portfolio.riskCount());
    return order;
  };
  if (adoptTidyRows(entries, riskOf, sort, portfolio)) {
    out.periods = placePeriods(entries, options.yearStartMonth, portfolio);
    return out;
  }
  sort();
  RowList repeated;
  std::optional<Triangle> triangle;
  if (entries.valuation) triangle.emplace(entries, options, riskOf, order, repeated);
  portfolio.period.reserve(order.size());
  portfolio.ratio.reserve(order.size());
  portfolio.weight.reserve(order.size());
  portfolio.row.reserve(order.size());
  portfolio.riskStart.assign(portfolio.riskCount() + 1, 0);
  portfolio.expiring.resize(portfolio.riskCount());

  Collector collector(entries, options.emptyLoss.value_or(EmptyLoss::Gap), out);
  const bool merges = entries.period || onePeriod;
  for (std::size_t at = 0; at < order.size();) {
    const std::size_t from = at;
    const std::uint32_t first = order[at];
    CellSum sum;
    collector.add(sum, first);
    for (++at; merges && at < order.size() && riskOf[order[at]] == riskOf[first] &&
               entries.periodOf(order[at]) == entries.periodOf(first);
         ++at) {
      collector.add(sum, order[at]);
      if (!entries.lacksFigures(order[at])) repeated.add(entries.records.rows[order[at]]);
    }
    std::uint32_t& observed = portfolio.riskStart[riskOf[first] + 1];
    if (!collector.store(sum, riskOf[first], merges ? entries.periodOf(first) : observed,
                         entries.records.rows[first])) {
      std::copy_if(order.begin() + from, order.begin() + at, std::back_inserter(out.unpaired),
                   [&](std::uint32_t i) { return entries.hasFigure(i); });
      continue;
    }
    ++observed;
    if (triangle) triangle->keep(first);
  }
  std::partial_sum(portfolio.riskStart.begin(), portfolio.riskStart.end(), portfolio.riskStart.begin());
  out.periods = placePeriods(entries, options.yearStartMonth, portfolio);
  // Whoever counts a weight once knows that the rows are parts of one period.
  collector.warn(options.repeatedWeights == RepeatedWeights::Once ? RowList() : repeated);
  if (triangle && entries.value.exists()) triangle->finish(portfolio);
  return out;
}

}  // namespace credence
