#include "core/table/ledger/unused_fields.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/ledger/excuses.h"
#include "core/table/ledger/unused_figures.h"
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
    if (isQuotient()) return ledger.kind(CellReason::Quotient);
    if (isWorthNaming()) books_.description.unusedColumns.push_back(source_.name);
    if (isPart()) return ledger.kind(CellReason::Part);
    return ledger.kind(meaning_.between(Sense::Incurred, Sense::SideVolume) &&
                               meaning_.sense != Sense::OtherRate
                           ? CellReason::Alternative
                           : CellReason::Aside);
  }

 private:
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

  bool isQuotient() const {
    return books_.survey.relations.isQuotient(field_) || matchesOwnRatio(books_.survey, roles_, field_);
  }

  bool isWorthNaming() const {
    return profile_.numeric && !profile_.calendar && !profile_.rowNumber && !source_.sheetColumns.empty() &&
           meaning_.sense != Sense::Identifier && !isSummand();
  }

  bool pricesMoney() const {
    const Entries& entries = books_.entries;
    return !roles_.values.empty() && entries.lossKind != LossKind::ClaimCounts &&
           (roles_.valueKind != ValueKind::Ratio || entries.weightMeaning.isPremium());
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
                   {books_.leavingOutField(field_)}};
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

  // A column of the losses adds this one up from row to row, so it is no part of them.
  std::optional<Warning> ofRunningTotal() const {
    std::vector<std::uint32_t> values = roles_.values;
    for (std::uint32_t& used : values) {
      const std::vector<double>& totals = books_.survey.profiles[used].numbers;
      double sum = 0;
      std::size_t rows = 0;
      while (rows < totals.size() && std::abs((sum += profile_.numbers[rows]) - totals[rows]) <= 1) ++rows;
      if (rows < 3 || rows + 1 < profile_.filled || totals[rows - 1] == profile_.numbers[rows - 1] ||
          roles_.valueKind != ValueKind::Loss)
        continue;
      const std::string total = inQuotes(books_.records().fields[used].name);
      used = field_;
      return Warning{"figures-left-out",
                     total + " seems to be a running total of " + inQuotes(source_.name) +
                         ", so it counts the same losses again in each period.",
                     {{"Price " + inQuotes(source_.name) + " instead",
                       {{books_.brief.columnOption("loss"), joinedNames(books_.records(), values)}}},
                      books_.leavingOutField(field_)}};
    }
    return {};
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
                     {books_.leavingOutField(field_)}};
    if (profile_.gathered && !source_.named && 2 * profile_.filled <= profile_.texts.size())
      return Warning{
          "figures-left-out",
          name + " was left out, because its label across the top stands twice. Correct one of the two.",
          {books_.leavingOutField(field_)}};
    if (!pricesMoney()) return {};
    if (std::optional<Warning> doubt = ofRunningTotal()) return doubt;
    if (meaning_.ideas.has(Idea::Recovery) && !meaning_.isTime() && !holdsCounts(books_, field_) &&
        roles_.valueKind != ValueKind::Ratio && holdsAmounts(books_, field_))
      return isSummand() && profile_.largest <= 0 ? std::nullopt : doubtAboutRecoveries(books_, field_);
    if (meaning_.ideas.has(Idea::Unborne) && isSummand() && profile_.smallest >= 0)
      return doubtAboutUnborne(books_, field_);
    if ((source_.isStub() && !isMissed()) || isOffered() || isTotal() || isQuotient() || isPart() ||
        isExcused(books_, field_))
      return {};
    return doubtAboutFigures(books_, field_);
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
