#include "core/table/rows/mixed_money.h"

#include <algorithm>

#include "core/common/text.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/layout/titled_tables.h"

namespace credence {
namespace {

using Currencies = std::vector<std::string>;

// In one or more columns of their own.
Currencies listedCurrencies(const std::vector<FieldProfile>& profiles) {
  Currencies found;
  for (const FieldProfile& p : profiles) {
    const auto isCode = [&](std::string_view text) {
      return text.empty() || (text.size() == 3 && std::all_of(text.begin(), text.end(), isUpper) &&
                              (p.meaning.ideas.has(Idea::Remark) || currencyIn(text) == text));
    };
    if (!p.numeric && std::all_of(p.texts.begin(), p.texts.end(), isCode))
      found.insert(found.end(), p.texts.begin(), p.texts.end());
  }
  return found;
}

// "Premiums in EUR, claims in USD". A limit has a currency of its own, and a conversion names two.
Currencies announcedCurrencies(const std::vector<std::string>& lines) {
  Currencies found;
  for (const std::string& line : lines) {
    const std::vector<std::string_view> words = splitAt(line, ' ');
    const std::string loose = folded(line);
    const std::vector<std::string_view> stems =
        splitAt("conver exchange equival umgerechn kurs change cambio koers", ' ');
    if (std::any_of(stems.begin(), stems.end(),
                    [&](auto stem) { return loose.find(stem) != std::string::npos; }))
      continue;
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (isAmong(folded(words[i - 1]), "in en em") || (words[i].starts_with('(') && words[i].ends_with(')')))
        found.push_back(currencyIn(words[i]));
    }
  }
  return found;
}

// A bare "$" may be any dollar or peso.
bool mayBeOne(const std::string& a, const std::string& b) {
  const auto mayBe = [](const std::string& sign, const std::string& code) {
    return sign.empty() || (sign.size() < 3 && !isAmong(code, "EUR GBP CHF"));
  };
  return a == b || mayBe(a, b) || mayBe(b, a);
}

}  // namespace

void warnOfTwoCurrencies(Entries& entries, const std::vector<FieldProfile>& profiles,
                         const std::vector<std::string>& lines) {
  const Roles& roles = entries.roles;
  if (!entries.weightMeaning.isPremium() || roles.values.empty()) return;
  const auto warn = [&](const std::string& message) {
    entries.records.warnings.push_back({"mixed-currencies", message});
  };
  const auto ownOf = [&](std::uint32_t field) {
    return currencyOf(headerWithUnits(entries.records, field), profiles[field]);
  };
  const std::string ofLosses = ownOf(roles.values[0]);
  const std::string ofPremium = ownOf(roles.weight);
  if (!mayBeOne(ofLosses, ofPremium))
    return warn(inQuotes(entries.records.fields[roles.values[0]].name) + " and " +
                inQuotes(entries.records.fields[roles.weight].name) +
                " are in two currencies. Convert one of them.");
  if (!ofLosses.empty() || !ofPremium.empty()) return;
  for (Currencies named : {listedCurrencies(profiles), announcedCurrencies(lines)}) {
    std::erase(named, "");
    const auto other = std::find_if(named.begin(), named.end(),
                                    [&](const std::string& each) { return !mayBeOne(named[0], each); });
    if (other != named.end())
      return warn("The sheet names the currencies " + inQuotes(named[0]) + " and " + inQuotes(*other) +
                  ". Nothing was converted. Give all amounts in one currency.");
  }
}

void warnOfTwoUnits(Entries& entries, const std::vector<FieldProfile>& profiles, double unit) {
  constexpr double kFarSmaller = 200;
  const std::vector<Field>& fields = entries.records.fields;
  const auto warn = [&](std::string_view one, std::string_view other) {
    entries.records.warnings.push_back(
        {"mixed-units",
         inQuotes(one) + " and " + inQuotes(other) +
             " seem to be in different units. Nothing was multiplied. Give all amounts in one unit."});
  };
  for (const std::uint32_t small : entries.roles.values) {
    for (const std::uint32_t large : entries.roles.values) {
      if (unit > 1 && profiles[small].largest > 0 &&
          kFarSmaller * profiles[small].largest < profiles[large].typical)
        return warn(fields[large].name, fields[small].name);
    }
  }
  if (entries.risk.field == kNone || fields[entries.risk.field].name != kTitleField) return;
  std::vector<std::string_view> titles = entries.risk.index.texts();
  std::erase(titles, "");
  for (const std::string_view title : titles) {
    if (unitIn(title) != unitIn(titles[0])) return warn(titles[0], title);
  }
}

}  // namespace credence
