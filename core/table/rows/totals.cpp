#include "core/table/rows/totals.h"

#include <algorithm>
#include <map>

#include "core/table/cells/vocabulary/row_words.h"

namespace credence {
namespace {

struct Sums {
  double value = 0;
  double weight = 0;
  int count = 0;
};

// By period and valuation. The sum over all periods stands under kNone.
using Time = std::pair<std::uint32_t, std::uint32_t>;
using SumsByTime = std::map<Time, Sums>;

std::vector<Totalness> totalnessByLabel(const LabelColumn& column) {
  const std::vector<std::string_view>& texts = column.index.texts();
  std::vector<Totalness> found(texts.size(), Totalness::None);
  if (!column.onlyCodes) std::transform(texts.begin(), texts.end(), found.begin(), totalnessOf);
  return found;
}

class TotalFinder {
 public:
  TotalFinder(Entries& entries, const std::vector<bool>& keptByChoice)
      : entries_(entries), keptByChoice_(keptByChoice), ofRisk_(totalnessByLabel(entries.risk)) {}

  std::vector<int> run() {
    if (!anyCandidate()) return {};
    std::vector<bool> candidates(entries_.size());
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      if (entries_.fate[i] != Fate::Kept) continue;
      candidates[i] = isCandidate(i);
      if (entries_.hasFigure(i)) lastRow_ = entries_.records.rows[i];
    }
    // Mostly the words settle it, and nothing has to be added up.
    bool needsSums = false;
    for (std::size_t i = 0; i < entries_.size() && !needsSums; ++i)
      needsSums = candidates[i] && entries_.hasFigure(i) && !isSurelyTotal(i);
    SumsByTime whole;
    for (std::size_t i = 0; i < entries_.size() && needsSums; ++i) {
      if (entries_.fate[i] == Fate::Kept && !candidates[i]) add(whole, i);
    }

    SumsByTime section;  // since the last total
    Sums run;            // of the latest risk
    std::map<std::uint32_t, Verdict> byName;
    bool afterCandidate = false;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      if (entries_.fate[i] != Fate::Kept) continue;
      // "Total loss" may describe a claim, so beside a name and a period the figures must add up too.
      if (candidates[i] && hasOwnKeys(i)) candidates[i] = !afterCandidate && addsUp(i, section[timeOf(i)]);
      if (!candidates[i]) {
        if (afterCandidate) section.clear();
        const std::uint32_t name = entries_.risk.ofRecord[i];
        if (afterCandidate || (name != kBlank && i > 0 && name != entries_.risk.ofRecord[i - 1])) run = {};
        if (needsSums) add(section, i);
        add(run, i);
      } else if (isSurelyTotal(i)) {
        entries_.drop(i, SkipReason::Total);
      } else {
        const bool adds = addsUp(i, whole[timeOf(i)]) || addsUp(i, section[timeOf(i)]) ||
                          (lacksPeriod(i) && addsUp(i, run));
        judge(i, adds, byName);
      }
      afterCandidate = candidates[i];
    }
    return settle(byName);
  }

 private:
  struct Verdict {
    std::vector<std::size_t> records;
    int addingUp = 0;
    int notAddingUp = 0;
  };

  bool ownPeriods() const {
    return entries_.period && !entries_.records.fields[entries_.period->field].runsAcross();
  }
  bool keyless() const { return entries_.roles.risk == kNone && !ownPeriods(); }
  Time timeOf(std::size_t i) const { return {entries_.periodOf(i), entries_.valuationOf(i)}; }
  bool lacksPeriod(std::size_t i) const { return entries_.periodOf(i) == kNone; }
  bool hasOwnKeys(std::size_t i) const {
    const std::uint32_t name = entries_.risk.ofRecord[i];
    return ownPeriods() && !lacksPeriod(i) && name != kBlank && ofRisk_[name] == Totalness::None;
  }
  bool valueAdds() const { return entries_.value.exists() && entries_.roles.valueKind != ValueKind::Ratio; }

  // "Total year" beside "First half" and "Second half", in a column that has no role.
  bool mayHaveSubtotals() const {
    constexpr std::size_t kShort = 2000;
    return entries_.size() <= kShort && entries_.records.layout == Layout::Long && ownPeriods();
  }

  bool isCandidate(std::size_t i) const {
    if (!keptByChoice_.empty() && keptByChoice_[i]) return false;
    const std::uint32_t name = entries_.risk.ofRecord[i];
    if (keyless()) return lacksPeriod(i) || wordElsewhere(i, Totalness::Bare);
    return ofRisk_[name] != Totalness::None || lacksPeriod(i) || (name == kBlank && !ownPeriods()) ||
           ((name == kBlank || mayHaveSubtotals()) && wordElsewhere(i));
  }

  bool anyCandidate() const {
    return keyless() || mayHaveSubtotals() || entries_.risk.uses[kBlank] > 0 || !entries_.allHavePeriods() ||
           std::any_of(ofRisk_.begin(), ofRisk_.end(), [](Totalness t) { return t != Totalness::None; });
  }

  bool wordElsewhere(std::size_t i, Totalness least = Totalness::Partly) const {
    const Records& records = entries_.records;
    return std::any_of(records.fields.begin(), records.fields.end(), [&](const Field& field) {
      return static_cast<std::uint32_t>(&field - records.fields.data()) != entries_.roles.risk &&
             totalnessOf(records.text(field, i)) >= least;
    });
  }

  bool isSurelyTotal(std::size_t i) const {
    const Totalness word = ofRisk_[entries_.risk.ofRecord[i]];
    if (word == Totalness::Surely) return true;
    if (lacksPeriod(i)) {
      // A firm's row with a slip in its period is refused later, not skipped.
      const bool firm = word == Totalness::Partly && !entries_.period->text(i).empty();
      return wordElsewhere(i) || (word != Totalness::None && !firm && entries_.hasFigure(i));
    }
    if (word == Totalness::None) return !hasOwnKeys(i) && wordElsewhere(i);
    const bool checkable = valueAdds() || entries_.weight.exists();
    return word == Totalness::Bare && !ownPeriods() && (!checkable || entries_.records.rows[i] == lastRow_);
  }

  void add(Sums& sums, std::size_t i) const {
    sums.value += entries_.value.usableOrZero(i);
    sums.weight += entries_.weight.usableOrZero(i);
    ++sums.count;
  }

  void add(SumsByTime& sums, std::size_t i) const {
    if (!lacksPeriod(i)) add(sums[timeOf(i)], i);
    add(sums[{kNone, entries_.valuationOf(i)}], i);
  }

  bool addsUp(std::size_t i, const Sums& sums) const {
    int checked = 0;
    const auto agrees = [&](const NumberColumn& column, double sum) {
      if (!column.exists() || !std::isfinite(column.ofRecord[i])) return true;
      checked += sum != 0 ? 1 : 0;
      return std::abs(column.ofRecord[i] - sum) <= 1e-3 * std::abs(sum);  // the parts may be rounded
    };
    const bool all =
        (!valueAdds() || agrees(entries_.value, sums.value)) && agrees(entries_.weight, sums.weight);
    return all && checked > 0 && (sums.count > 1 || checked > 1 || lacksPeriod(i));
  }

  void judge(std::size_t i, bool adds, std::map<std::uint32_t, Verdict>& byName) {
    const std::uint32_t name = entries_.risk.ofRecord[i];
    if (ofRisk_[name] == Totalness::None || lacksPeriod(i)) {
      if (adds) entries_.drop(i, SkipReason::Total);
      return;
    }
    Verdict& verdict = byName[name];
    verdict.records.push_back(i);
    if (entries_.hasFigure(i)) ++(adds ? verdict.addingUp : verdict.notAddingUp);
  }

  std::vector<int> settle(const std::map<std::uint32_t, Verdict>& byName) {
    std::vector<int> doubtful;
    for (const auto& [name, verdict] : byName) {
      for (const std::size_t i : verdict.records) {
        if (verdict.addingUp > verdict.notAddingUp) {
          entries_.drop(i, SkipReason::Total);
        } else if (ofRisk_[name] == Totalness::Bare || (!valueAdds() && !entries_.weight.exists())) {
          doubtful.push_back(static_cast<int>(entries_.records.rows[i] + 1));
        }
      }
    }
    doubtful.erase(std::unique(doubtful.begin(), doubtful.end()), doubtful.end());
    return doubtful;
  }

  Entries& entries_;
  const std::vector<bool>& keptByChoice_;
  std::vector<Totalness> ofRisk_;
  std::uint32_t lastRow_ = kNone;
};

}  // namespace

std::vector<int> dropTotals(Entries& entries, const std::vector<bool>& keptByChoice) {
  return TotalFinder(entries, keptByChoice).run();
}

}  // namespace credence
