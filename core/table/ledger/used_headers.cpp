#include "core/table/ledger/used_headers.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/vocabulary/remarks.h"
#include "core/table/ledger/excuses.h"

namespace credence {
namespace {

// Each doubt has its own name, so that the answer to one leaves the others open.
void ask(const Books& books, const char* doubt, const std::string& message, const char* asItStands,
         Choices others = {}) {
  if (books.brief.confirms(doubt)) return;
  others.insert(others.begin(), books.brief.confirming(asItStands, doubt));
  books.description.doubts.push_back({"figures-left-out", message, std::move(others)});
}

bool says(const Books& books, std::uint32_t field, Idea idea) {
  return field != kNone && books.survey.profiles[field].meaning.ideas.has(idea);
}

void askAboutHeaderOfLosses(const Books& books) {
  const Roles& roles = books.entries.roles;
  if (roles.valueKind != ValueKind::Loss || roles.values.empty() || books.description.question) return;
  // A further column of losses may hold what the first leaves out.
  const auto holdsLosses = [&](std::uint32_t field) {
    return books.survey.profiles[field].meaning.isLossAmount();
  };
  if (std::any_of(roles.values.begin() + 1, roles.values.end(), holdsLosses)) return;
  const std::string& name = books.records().fields[roles.values[0]].name;
  if (leavesLossesOut(name) ||
      (says(books, roles.values[0], Idea::Size) && !says(books, roles.weight, Idea::Size)))
    ask(books, "capped",
        inQuotes(name) +
            " seems to leave some losses out, and then so does the price. If the cover pays for "
            "them, add them as a column.",
        "Price it without them");
}

void askAboutShares(const Books& books, const std::string& premium) {
  const Roles& roles = books.entries.roles;
  if (roles.values.empty() || roles.valueKind != ValueKind::Loss ||
      says(books, roles.values[0], Idea::Share) == says(books, roles.weight, Idea::Share))
    return;
  ask(books, "share",
      "Only one of " + inQuotes(joinedNames(books.records(), roles.values)) + " and " + inQuotes(premium) +
          " says that it is a share. If the other is the whole, correct one of them.",
      "Both are the same share");
}

void askAboutTax(const Books& books, const std::string& premium, bool byNote) {
  const Roles& roles = books.entries.roles;
  const auto isTax = [&](std::uint32_t field) { return says(books, field, Idea::Tax); };
  if (std::any_of(roles.weightDeductions.begin(), roles.weightDeductions.end(), isTax)) return;
  const bool saysSo =
      isTax(roles.weight) || (byNote && !books.entries.weightMeaning.ideas.anyOf({Idea::Net, Idea::Variant}));
  std::vector<std::uint32_t> taxes;
  for (std::uint32_t field = 0; field < books.survey.profiles.size(); ++field) {
    const FieldProfile& p = books.survey.profiles[field];
    if (isTax(field) && p.meaning.sense == Sense::Aside && p.numeric && !p.percent && !roles.uses(field) &&
        (saysSo ? holdsAmounts(books, field) : books.survey.relations.isPartOf(field, roles.weight)))
      taxes.push_back(field);
  }
  if (!saysSo && taxes.empty()) return;
  std::vector<std::uint32_t> deductions = roles.weightDeductions;
  deductions.insert(deductions.end(), taxes.begin(), taxes.end());
  const Choice deduct{
      "Deduct " + inQuotes(joinedNames(books.records(), taxes)),
      {{books.brief.columnOption("weightDeduction"), joinedNames(books.records(), deductions)}}};
  ask(books, "tax",
      inQuotes(premium) +
          " includes tax, which pays no claims, so the loss ratios look too low. Take the "
          "tax off, if you can.",
      "Price it with the tax", taxes.empty() ? Choices() : Choices{deduct});
}

// One before the latest that is longer or shorter than a year, by its label or by a column of months.
std::uint32_t unevenPeriod(const Books& books) {
  const Entries& entries = books.entries;
  const std::vector<FieldProfile>& profiles = books.survey.profiles;
  const auto months = std::find_if(profiles.begin(), profiles.end(), [](const FieldProfile& p) {
    return p.numeric && p.meaning.ideas.has(Idea::PartOfYear) && p.typical == 12;
  });
  for (std::size_t s = 0; s < books.survey.sample.size(); ++s) {
    const std::uint32_t period = entries.periodOf(books.survey.sample[s]);
    if (period >= entries.latestPeriod || books.isDropped(books.survey.sample[s])) continue;
    const double length =
        months == profiles.end() ? entries.timeline.periods[period].months : months->numbers[s];
    if (length >= 1 && std::abs(length - 12) >= 1) return period;
  }
  return kNone;
}

void askAboutTerm(const Books& books, const std::string& premium, bool byNote) {
  const Timeline& timeline = books.entries.timeline;
  if (timeline.periods.size() < 2) return;
  HeaderIdeas header = ideasOf(premium);
  header.ideas.add(header.divisor);
  // "Premium for 12 months" is no instalment.
  const bool byHeader = header.ideas.anyOf({Idea::PartOfYear, Idea::Instalment}) &&
                        std::none_of(premium.begin(), premium.end(), isDigit);
  if ((byHeader || byNote) && timeline.periods[1].start - timeline.periods[0].start >= 12)
    return ask(books, "term",
               (byHeader ? "" : "By a note, ") + inQuotes(premium) +
                   " seems to be for a part of the year, but the losses are for whole years. If so, "
                   "give each year's whole premium.",
               "It is the year's premium");
  const std::string loose = folded(premium);
  const std::vector<std::string_view> stems = splitAt("annu anual yearly jahres jaar", ' ');
  const auto isInHeader = [&](std::string_view stem) { return loose.find(stem) != std::string::npos; };
  const std::uint32_t period =
      std::any_of(stems.begin(), stems.end(), isInHeader) ? unevenPeriod(books) : kNone;
  if (period != kNone)
    ask(books, "term",
        inQuotes(premium) + " seems to be for a year, but " + inQuotes(timeline.names[period]) +
            " is not twelve months long. Give the premium for as long as the losses.",
        "It is each period's own premium");
}

}  // namespace

void askAboutUsedHeaders(const Books& books, const std::vector<std::string>& lines) {
  askAboutHeaderOfLosses(books);
  const Roles& roles = books.entries.roles;
  if (roles.weight == kNone || !books.entries.weightMeaning.isPremium()) return;
  const std::string premium = joinedNames(books.records(), roles.weights());
  askAboutShares(books, premium);
  askAboutTax(books, premium, std::any_of(lines.begin(), lines.end(), saysPremiumsAreTaxed));
  askAboutTerm(books, premium, std::any_of(lines.begin(), lines.end(), saysPremiumsAreInstalments));
}

}  // namespace credence
