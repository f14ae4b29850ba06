#include "core/table/rows/loss_facts.h"

#include <algorithm>
#include <tuple>

#include "core/common/text.h"
#include "core/table/cells/number.h"
#include "core/table/cells/shorthand.h"
#include "core/table/roles/figure_facts.h"
#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

bool holdsCountsAlone(const Entries& entries, const std::vector<FieldProfile>& profiles) {
  const Roles& roles = entries.roles;
  return !roles.values.empty() && std::all_of(roles.values.begin(), roles.values.end(), [&](auto field) {
    const Sense sense = profiles[field].meaning.sense;
    const std::string& name = entries.records.fields[field].name;
    // A frequency "per 1,000" times its weight is no number of claims.
    const bool plainFrequency = sense == Sense::Frequency && roles.weight != kNone &&
                                profiles[field].typical < 3 && name.find("00") == std::string::npos;
    return sense == Sense::ClaimCount || plainFrequency;
  });
}

NumberColumn countsIn(const Records& records, std::uint32_t field,
                      const std::optional<std::string>& decimal) {
  NumberColumn counts{field, std::vector<double>(records.size())};
  for (std::size_t i = 0; i < records.size(); ++i) {
    const std::string_view text = records.text(records.fields[field], i);
    double& count = counts.ofRecord[i];
    if (std::all_of(text.begin(), text.end(), isDigit) && parsePlain(text, '.', count)) continue;
    // A count is whole, which settles "1.204".
    std::optional<WrittenNumber> number = parseEitherWay(text, decimal.value_or(".")[0]);
    const std::optional<WrittenNumber> other = parseEitherWay(text, decimal == "," ? '.' : ',');
    if (number && other && std::fmod(number->value, 1) != 0 && std::fmod(other->value, 1) == 0)
      number = other;
    if (!number) number = parseShorthand(text, '.');
    count = number && number->value >= 0 && number->value < 1e15 ? number->value : kUndefined;
  }
  return counts;
}

// In more of the rows with losses than a slip would explain.
bool missesLosses(const Survey& survey, const Roles& roles) {
  const Numbers losses = lossesOf(survey, roles);
  int withLosses = 0;
  int missed = 0;
  for (std::size_t s = 0; s < losses.size(); ++s) {
    withLosses += losses[s] > 0 ? 1 : 0;
    missed += losses[s] > 0 && survey.profiles[roles.count].numbers[s] == 0 ? 1 : 0;
  }
  return 8 * missed > withLosses && roles.valuation == kNone;
}

// "Fault claims" does not hold "Non-fault claims", as a plain "Claims" would.
void askAboutPartialCounts(const Entries& entries, const Survey& survey,
                           const std::vector<std::uint32_t>& fields, const Brief& brief, Warnings& doubts) {
  const auto isOfOneKind = [&](std::uint32_t field) {
    const Meaning& header = survey.profiles[field].meaning;
    return header.otherWords > 0 && !header.ideas.has(Idea::Total) && !survey.profiles[field].isFlag();
  };
  const Roles& roles = entries.roles;
  const bool parts = std::all_of(fields.begin(), fields.end(), isOfOneKind);
  if (!(parts && (fields.size() > 1 || survey.profiles[roles.count].meaning.ideas.has(Idea::Head))) &&
      !missesLosses(survey, roles))
    return;
  const std::string& taken = entries.records.fields[roles.count].name;
  const std::string sum = joinedNames(entries.records, fields);
  const std::string option = brief.columnOption("count");
  Choices choices = {{taken + " (as read)", {{option, taken}}}};
  if (fields.size() > 1) choices.push_back({sum, {{option, sum}}});
  choices.push_back({"The sheet does not give it", {{option}}});
  doubts.push_back({"figures-left-out",
                    inQuotes(taken) + " may count only some of the claims. More claims give the record more "
                                      "weight. Which is their number?",
                    choices});
}

}  // namespace

void findClaimCounts(Entries& entries, const Survey& survey, const Brief& brief, Warnings& doubts) {
  const std::vector<FieldProfile>& profiles = survey.profiles;
  Roles& roles = entries.roles;
  if (brief.columns.count || brief.kind == TableKind::Claims || holdsCountsAlone(entries, profiles)) return;
  // Of several, one for the same head of damage; then the largest, which holds the others.
  const auto rankOf = [&](std::uint32_t field) {
    const std::vector<std::string> words = wordsOf(entries.records.fields[field].name);
    const auto isOfTheLosses = [&](const std::string& word) {
      const HeaderIdeas own = ideasOf(word);
      const std::vector<std::string> ofLosses = wordsOf(joinedNames(entries.records, roles.values));
      return (own.otherWords > 0 || own.ideas.has(Idea::Head)) &&
             std::count(ofLosses.begin(), ofLosses.end(), word) > 0;
    };
    return std::tuple(roles.values.size() == 1 && std::any_of(words.begin(), words.end(), isOfTheLosses),
                      sumOf(profiles[field].numbers));
  };
  std::vector<std::uint32_t> fields;
  for (std::uint32_t field = 0; field < profiles.size(); ++field) {
    const FieldProfile& p = profiles[field];
    if (p.meaning.sense != Sense::ClaimCount || !p.numeric || (roles.uses(field) && field != roles.weight))
      continue;
    if (roles.count == kNone || rankOf(field) > rankOf(roles.count)) roles.count = field;
    fields.push_back(field);
  }
  if (roles.count != kNone && roles.count != roles.weight && !std::get<0>(rankOf(roles.count)))
    askAboutPartialCounts(entries, survey, fields, brief, doubts);
}

void readClaimCounts(Entries& entries, const std::optional<std::string>& decimal) {
  std::vector<NumberColumn> columns;
  for (const std::uint32_t field : entries.roles.counts())
    columns.push_back(countsIn(entries.records, field, decimal));
  if (!columns.empty()) entries.count = columns.size() > 1 ? addedUp(columns) : std::move(columns[0]);
}

void fillInClaimFreePeriods(Entries& entries) {
  if (!entries.count.exists() || !entries.value.exists() || entries.value.plain || entries.valuation ||
      entries.roles.valueKind != ValueKind::Loss || entries.latestPeriod == kNone)
    return;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (isEmptyCell(entries.value.ofRecord[i]) && entries.count.ofRecord[i] == 0 &&
        entries.periodOf(i) < entries.latestPeriod)
      entries.value.ofRecord[i] = 0;
  }
}

void readUnits(Entries& entries, const std::vector<FieldProfile>& profiles, char decimal) {
  constexpr std::size_t kMostRecords = 100'000;  // they serve one client's renewal
  const auto isUnits = [](const FieldProfile& p) {
    return p.numeric && !p.percent && p.meaning.sense == Sense::Exposure;
  };
  const auto field =
      static_cast<std::uint32_t>(std::find_if(profiles.begin(), profiles.end(), isUnits) - profiles.begin());
  if (field == profiles.size() || !entries.weightMeaning.isPremium() || entries.roles.uses(field) ||
      entries.valuation || entries.size() > kMostRecords)
    return;
  entries.units.field = field;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const auto number = parseEitherWay(entries.records.text(entries.records.fields[field], i), decimal);
    entries.units.ofRecord.push_back(number ? number->value : kUndefined);
  }
}

void findLossKind(Entries& entries, const std::vector<FieldProfile>& profiles) {
  const Roles& roles = entries.roles;
  if (roles.weight != kNone) entries.weightMeaning = profiles[roles.weight].meaning;
  if (holdsCountsAlone(entries, profiles)) entries.lossKind = LossKind::ClaimCounts;
  if (roles.values.empty() || roles.valueKind == ValueKind::Ratio ||
      entries.lossKind == LossKind::ClaimCounts)
    return;
  const auto senseOf = [&](std::uint32_t field) { return profiles[field].meaning.sense; };
  const auto isPaid = [&](std::uint32_t field) { return senseOf(field) == Sense::Paid; };
  if (std::all_of(roles.values.begin(), roles.values.end(), isPaid)) {
    entries.lossKind = LossKind::PaidAlone;
    return;
  }
  if (senseOf(roles.values[0]) == Sense::Ultimate) return;
  double losses = 0;
  double reserves = 0;
  for (const std::uint32_t field : roles.values) {
    losses += sumOf(profiles[field].numbers);
    reserves += senseOf(field) == Sense::Outstanding ? sumOf(profiles[field].numbers) : 0;
  }
  for (std::uint32_t field = 0; field < profiles.size() && reserves == 0; ++field) {
    if (senseOf(field) == Sense::Outstanding && profiles[field].numeric)
      reserves = sumOf(profiles[field].numbers);
  }
  double paid = 0;
  for (std::uint32_t field = 0; field < profiles.size(); ++field)
    paid += isPaid(field) ? sumOf(profiles[field].numbers) : 0;
  if (reserves == 0 && paid > 0 && senseOf(roles.values[0]) == Sense::Incurred) reserves = losses - paid;
  if (losses > 0) entries.reservedShare = std::clamp(reserves / losses, 0.0, 1.0);
}

}  // namespace credence
