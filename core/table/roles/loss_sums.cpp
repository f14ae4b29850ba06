#include "core/table/roles/loss_sums.h"

#include <iterator>
#include <map>

#include "core/table/roles/scores.h"

namespace credence {
namespace {

using namespace score;
using Fields = std::vector<std::uint32_t>;

// Columns that differ in these hold the same losses over again, and are never added up.
constexpr Ideas kBasis = {Idea::Gross, Idea::Net, Idea::Variant, Idea::Incremental, Idea::Cumulative};

// More columns of one kind are periods across, and comparing each pair of them would take minutes.
constexpr std::size_t kMostNamedParts = 40;

Fields joined(Fields a, const Fields& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

class SumFinder {
 public:
  SumFinder(const Survey& survey, const Fields& free)
      : survey_(survey), profiles_(survey.profiles), free_(free) {}

  std::vector<ValueCandidate> run(const Numbers& times) {
    addNamedSums();
    addLossesBesidePayments(times);
    addGuessedSums(times);
    addCounts();
    addUnknownParts();
    return std::move(found_);
  }

 private:
  Sense senseOf(std::uint32_t field) const { return profiles_[field].meaning.sense; }
  bool isHead(std::uint32_t field) const { return profiles_[field].meaning.ideas.has(Idea::Head); }

  // The columns of one sense and basis that make up a whole: a total alone, where there is one.
  Fields partsOf(Sense sense, std::optional<Ideas> basis) const {
    Fields parts;
    for (const std::uint32_t field : free_) {
      const FieldProfile& p = profiles_[field];
      if (senseOf(field) != sense || !p.numeric) continue;
      if (!basis) basis = p.meaning.ideas.among(kBasis);
      const bool beyondCap = basis == Ideas{Idea::Variant} && p.meaning.ideas.has(Idea::Head);
      if (p.meaning.ideas.among(kBasis) == basis || beyondCap) parts.push_back(field);
    }
    for (const std::uint32_t field : parts) {
      if (profiles_[field].meaning.ideas.has(Idea::Total) || isTotalOfLosses(survey_, field)) return {field};
    }
    return parts;
  }

  void addSum(const Fields& fields, Sense sense, double points, bool guessed = false) {
    const auto same = [&](const ValueCandidate& other) { return other.fields == fields; };
    if (fields.size() < 2 || std::any_of(found_.begin(), found_.end(), same)) return;
    const std::vector<SumRelation>& sums = survey_.relations.sums;
    const auto addsThem = [&](const SumRelation& sum) {
      return std::is_permutation(fields.begin(), fields.end(), sum.parts.begin(), sum.parts.end());
    };
    if (guessed && std::any_of(sums.begin(), sums.end(), addsThem)) points += kTotalOfParts;
    found_.push_back({fields, ValueKind::Loss, sense, points + qualifierScore(survey_, fields[0]), guessed});
  }

  // "Fire" and "Theft" are parts. Of "Claimed" and "Approved" one is never much below the other.
  bool arePartsOfAWhole(const Fields& parts) const {
    if (parts.size() > kMostNamedParts) return false;
    std::size_t plain = 0;
    bool expenses = false;
    for (const std::uint32_t a : parts) {
      const FieldProfile& p = profiles_[a];
      expenses = expenses || p.meaning.ideas.has(Idea::Expense);
      const bool capped = p.meaning.ideas.has(Idea::Variant) &&
                          std::any_of(parts.begin(), parts.end(), [&](auto field) { return isHead(field); });
      plain += p.meaning.otherWords == 0 && !p.meaning.ideas.anyOf({Idea::Expense, Idea::Group}) && !capped
                   ? 1
                   : 0;
      for (const std::uint32_t b : parts) {
        const bool bounded = a != b && shareAbove(p.numbers, profiles_[b].numbers) == 0;
        if (bounded && sumOf(p.numbers) > 0.6 * sumOf(profiles_[b].numbers)) return false;
      }
    }
    return plain <= (expenses ? 1 : 0);
  }

  // Two reserves beside one payment may be two parts, or one reserve at the start and at the end.
  void addPaidAndOutstanding(const Fields& paid, const Fields& open) {
    const auto areParts = [&](const Fields& fields) {
      const auto isPart = [&](auto field) {
        return profiles_[field].meaning.ideas.anyOf({Idea::Head, Idea::Expense});
      };
      return paid.size() == open.size() || std::any_of(fields.begin(), fields.end(), isPart);
    };
    const auto isDated = [&](auto field) {
      return profiles_[field].meaning.ideas.anyOf({Idea::Date, Idea::Later, Idea::Year});
    };
    const bool dated = !areParts(open) && open.size() > 1 && std::any_of(open.begin(), open.end(), isDated);
    addSum(joined(paid, open), Sense::Incurred, kPaidPlusOutstanding + (dated ? kPartsUnlike : 0));
    const double ofOne = kPaidPlusOutstanding + kOneOfSeveral;
    for (auto each = open.rbegin(); each != open.rend() && !areParts(open); ++each)
      addSum(joined(paid, {*each}), Sense::Incurred, ofOne);
    for (auto each = paid.begin(); each != paid.end() && !areParts(paid); ++each)
      addSum(joined({*each}, open), Sense::Incurred, ofOne);
  }

  void addNamedSums() {
    std::map<Sense, std::size_t> tried;
    for (const std::uint32_t field : free_) {
      const Sense sense = senseOf(field);
      if (sense < Sense::Incurred || sense > Sense::Amount || ++tried[sense] > kMostNamedParts) continue;
      const Ideas basis = profiles_[field].meaning.ideas.among(kBasis);
      const Fields parts = partsOf(sense, basis);
      if (parts.empty()) continue;
      const double alike = arePartsOfAWhole(parts) ? kPartsAlike : kPartsUnlike;
      addSum(parts, sense, ofHeader(sense).amount + alike);

      Fields open = partsOf(Sense::Outstanding, basis);
      if (open.empty()) open = partsOf(Sense::Outstanding, {});
      if (open.empty() || sense == Sense::Incurred) continue;
      if (sense == Sense::Paid) {
        addPaidAndOutstanding(parts, open);
      } else if (partsOf(Sense::Paid, {}).empty() && !survey_.relations.isPartOf(open[0], field)) {
        // "Losses" beside "Reserves" cannot hold them where they are the larger.
        const bool apart = shareAbove(profiles_[open[0]].numbers, profiles_[field].numbers) > 0;
        addSum(joined(parts, open), Sense::Incurred,
               ofHeader(sense).amount + (apart ? kPartsAlike : kPartsUnlike));
      }
    }
  }

  // Losses that the payments often exceed do not hold them. An unknown word may say that they are still open.
  void addLossesBesidePayments(const Numbers& times) {
    const Fields paid = partsOf(Sense::Paid, {});
    if (paid.empty() || !partsOf(Sense::Outstanding, {}).empty()) return;
    const Numbers& payments = profiles_[paid[0]].numbers;
    for (const std::uint32_t field : free_) {
      const FieldProfile& p = profiles_[field];
      if (!p.numeric || !p.meaning.isLossAmount() || senseOf(field) == Sense::Paid) continue;
      if (p.meaning.otherWords == 0 || shareAbove(payments, p.numbers) < 0.3) continue;
      const bool reserves = growsLikeReserves(p.numbers, payments, times);
      addSum(joined(paid, {field}), Sense::Incurred,
             ofHeader(senseOf(field)).amount + (reserves ? kPartsAlike : kPartsUnlike), true);
    }
  }

  // "Fault claims" and "Non-fault claims"; "Closed claims" and "Open claims".
  void addCounts() {
    const Fields counts = partsOf(Sense::ClaimCount, {});
    const auto isIndicator = [&](std::uint32_t field) {
      return profiles_[field].meaning.ideas.has(Idea::Factor);
    };
    if (std::none_of(counts.begin(), counts.end(), isIndicator) && arePartsOfAWhole(counts))
      addSum(counts, Sense::ClaimCount, ofHeader(Sense::ClaimCount).amount + kPartsAlike);
    Fields states = partsOf(Sense::SideLoss, {});
    std::erase_if(states, [&](auto field) { return !profiles_[field].meaning.ideas.has(Idea::Later); });
    if (states.size() == 2)
      addSum(states, Sense::SideLoss, ofHeader(Sense::Unknown).amount + kPartsAlike, true);
  }

  // Money under an unknown header may be a further part of the losses. Between heads of damage it is one.
  void addUnknownParts() {
    constexpr std::size_t kMostParts = 6;
    Fields named;
    for (const Sense sense : {Sense::Losses, Sense::Claims, Sense::Amount})
      named = joined(named, partsOf(sense, {}));
    const auto isSurer = [&](auto field) {
      return senseOf(field) == Sense::Incurred || senseOf(field) == Sense::Paid;
    };
    const bool total = named.size() == 1 && profiles_[named[0]].meaning.ideas.has(Idea::Total);
    if (total || std::any_of(free_.begin(), free_.end(), isSurer)) return;
    Fields unknown;
    std::copy_if(free_.begin(), free_.end(), std::back_inserter(unknown), [&](auto field) {
      return mayBeMoney(field) && (profiles_[field].distinct > 2 || isHead(field));
    });
    if (unknown.empty() || unknown.size() > kMostParts) return;

    const Sense sense = named.empty() ? Sense::Unknown : senseOf(named[0]);
    const auto add = [&](const Fields& further, double points) {
      Fields parts = joined(named, further);
      std::sort(parts.begin(), parts.end());
      addSum(parts, sense, ofHeader(sense).amount + points, true);
    };
    Fields heads;
    std::copy_if(unknown.begin(), unknown.end(), std::back_inserter(heads), [&](auto field) {
      // "Liability" may be a sum insured.
      return isHead(field) && (named.empty() || profiles_[field].typical < 20 * profiles_[named[0]].typical);
    });
    if (!heads.empty() && std::all_of(named.begin(), named.end(), [&](auto field) { return isHead(field); }))
      add(heads, kHeadsOfDamage + (named.size() > 1 ? kPartsAlike : 0));
    for (const std::uint32_t field : named.empty() ? Fields() : unknown) add({field}, kUnknownAddend);

    const Fields jumping = jumpingAlike(unknown);
    if (jumping.size() > 1) add(jumping, named.empty() ? kJumpTogether : kUnknownAddend);
    for (std::size_t i = 0; named.empty() && jumping.size() == 3 && i < 3; ++i)
      add({jumping[i], jumping[(i + 1) % 3]}, kJumpTogether);
  }

  // Those that jump from row to row, as no volume does, and are not far smaller than the largest of them.
  Fields jumpingAlike(Fields fields) const {
    std::erase_if(fields, [&](auto field) { return typicalStep(profiles_[field].numbers) < kJumps; });
    double largest = 0;
    for (const std::uint32_t field : fields) largest = std::max(largest, profiles_[field].typical);
    std::erase_if(fields, [&](auto field) { return 30 * profiles_[field].typical < largest; });
    return fields;
  }

  bool mayBeMoney(std::uint32_t field) const {
    return seemsMoney(survey_, field) && !survey_.relations.isTotal(field);
  }

  void addGuessedSums(const Numbers& times) {
    constexpr std::size_t kMostTried = 10;
    Fields unknown;
    std::copy_if(free_.begin(), free_.end(), std::back_inserter(unknown),
                 [&](auto field) { return mayBeMoney(field); });
    unknown.resize(std::min(unknown.size(), kMostTried));
    const Fields open = partsOf(Sense::Outstanding, {});
    const Fields paid = partsOf(Sense::Paid, {});
    for (const std::uint32_t field : unknown) {
      if (paid.empty() && !open.empty())
        addSum(joined({field}, open), Sense::Incurred, kUnknownPlusOutstanding, true);
      if (!open.empty()) continue;
      for (const std::uint32_t first : paid.empty() ? unknown : Fields{paid[0]}) {
        if (first == field) continue;
        const bool reserves = growsLikeReserves(profiles_[field].numbers, profiles_[first].numbers, times);
        if (!reserves && paid.empty()) continue;
        addSum(joined(paid.empty() ? Fields{first} : paid, {field}), senseOf(first),
               ofHeader(senseOf(first)).amount + (reserves ? kReservesByFigures : kUnknownAddend), true);
      }
    }
  }

  const Survey& survey_;
  const std::vector<FieldProfile>& profiles_;
  const Fields& free_;
  std::vector<ValueCandidate> found_;
};

}  // namespace

std::vector<ValueCandidate> lossSums(const Survey& survey, const Fields& free, const Numbers& times) {
  return SumFinder(survey, free).run(times);
}

bool isTotalOfLosses(const Survey& survey, std::uint32_t field) {
  const auto mayBeLosses = [&](std::uint32_t part) {
    const Meaning& header = survey.profiles[part].meaning;
    return header.isLossAmount() || !header.isKnown();
  };
  const std::vector<SumRelation>& sums = survey.relations.sums;
  return survey.profiles[field].meaning.sense != Sense::Ultimate &&
         std::any_of(sums.begin(), sums.end(), [&](const SumRelation& sum) {
           return sum.total == field && std::all_of(sum.parts.begin(), sum.parts.end(), mayBeLosses);
         });
}

}  // namespace credence
