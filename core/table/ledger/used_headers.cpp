#include "core/table/ledger/used_headers.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/vocabulary/remarks.h"
#include "core/table/ledger/excuses.h"

namespace credence {
namespace {

void askAboutHeaderOfLosses(const Books& books) {
  const Roles& roles = books.entries.roles;
  if (roles.values.size() != 1 || roles.valueKind != ValueKind::Loss || books.brief.columns.loss ||
      books.description.question)
    return;
  const std::string& name = books.records().fields[roles.values[0]].name;
  const auto isOfOneSize = [&](std::uint32_t field) {
    return field != kNone && books.survey.profiles[field].meaning.ideas.has(Idea::Size);
  };
  if (!leavesLossesOut(name) && (!isOfOneSize(roles.values[0]) || isOfOneSize(roles.weight))) return;
  books.description.doubts.push_back(
      {"figures-left-out",
       inQuotes(name) + " seems to leave some losses out, and then so does the price. If the cover pays for "
                        "them, add them as a column.",
       {{"Price it without them", {{books.brief.columnOption("loss"), name}}}}});
}

void askAboutShares(const Books& books) {
  const Roles& roles = books.entries.roles;
  if (roles.values.empty() || roles.valueKind != ValueKind::Loss ||
      !books.entries.weightMeaning.isPremium() || books.brief.columns.weight)
    return;
  const std::string losses = joinedNames(books.records(), roles.values);
  const std::string premium = joinedNames(books.records(), roles.weights());
  const auto isShare = [&](std::uint32_t field) {
    return books.survey.profiles[field].meaning.ideas.has(Idea::Share);
  };
  if (roles.weight == kNone || isShare(roles.values[0]) == isShare(roles.weight)) return;
  books.description.doubts.push_back(
      {"figures-left-out",
       "Only one of " + inQuotes(losses) + " and " + inQuotes(premium) +
           " says that it is a share. If the other is the whole, correct one of them.",
       {{"Both are the same share", {{books.brief.columnOption("weight"), premium}}}}});
}

void askAboutTax(const Books& books) {
  const Roles& roles = books.entries.roles;
  const Meaning& header = books.entries.weightMeaning;
  if (!header.isPremium() || roles.weight == kNone || books.brief.columns.weight ||
      !roles.weightDeductions.empty())
    return;
  const bool saysSo = header.ideas.has(Idea::Tax);
  std::vector<std::uint32_t> taxes;
  for (std::uint32_t field = 0; field < books.survey.profiles.size(); ++field) {
    const FieldProfile& p = books.survey.profiles[field];
    if (p.meaning.ideas.has(Idea::Tax) && p.meaning.sense == Sense::Aside && p.numeric && !p.percent &&
        !roles.uses(field) &&
        (saysSo ? holdsAmounts(books, field) : books.survey.relations.isPartOf(field, roles.weight)))
      taxes.push_back(field);
  }
  if (!saysSo && taxes.empty()) return;
  const std::string premium = joinedNames(books.records(), roles.weights());
  const std::string tax = joinedNames(books.records(), taxes);
  Choices choices = {{"Price it with the tax", {{books.brief.columnOption("weight"), premium}}}};
  if (!taxes.empty())
    choices.push_back({"Deduct " + inQuotes(tax), {{books.brief.columnOption("weightDeduction"), tax}}});
  books.description.doubts.push_back(
      {"figures-left-out",
       inQuotes(premium) + " includes tax, which pays no claims, so the loss ratios look too low. Take the "
                           "tax off, if you can.",
       choices});
}

void askAboutInstalments(const Books& books) {
  const Entries& entries = books.entries;
  const std::vector<Period>& periods = entries.timeline.periods;
  if (!entries.weightMeaning.isPremium() || entries.roles.weight == kNone || books.brief.columns.weight ||
      periods.size() < 2 || periods[1].start - periods[0].start < 12)
    return;
  const std::string premium = joinedNames(books.records(), entries.roles.weights());
  HeaderIdeas header = ideasOf(premium);
  header.ideas.add(header.divisor);
  // "Premium for 12 months" is none.
  if (!header.ideas.anyOf({Idea::PartOfYear, Idea::Instalment}) ||
      std::any_of(premium.begin(), premium.end(), isDigit))
    return;
  books.description.doubts.push_back(
      {"figures-left-out",
       inQuotes(premium) + " seems to be for a part of the year, but the losses are for whole years. If so, "
                           "give each year's whole premium.",
       {{"It is the year's premium", {{books.brief.columnOption("weight"), premium}}}}});
}

}  // namespace

void askAboutUsedHeaders(const Books& books) {
  askAboutHeaderOfLosses(books);
  askAboutShares(books);
  askAboutTax(books);
  askAboutInstalments(books);
}

}  // namespace credence
