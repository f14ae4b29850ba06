#include "core/table/cells/years_back.h"

#include <algorithm>
#include <string>

#include "core/table/cells/period.h"
#include "core/table/sheet/words.h"

namespace credence {

std::optional<int> yearsBackIn(std::string_view text) {
  constexpr std::size_t kLongest = 20;
  if (text.empty() || text.size() > kLongest) return {};
  const std::string label = squeezed(text);
  if (isAmong(label, "current currentyear thisyear expiring expiringyear")) return 0;
  if (isAmong(label, "prioryear previousyear lastyear")) return 1;
  if (label.size() > 1 && isDigit(label[0]) &&
      isAmong(label.substr(1), "yearago yearsago stprior ndprior rdprior thprior"))
    return label[0] - '0';
  const bool back = label.size() > 2 && isDigit(label.back()) && label[label.size() - 2] == '-';
  const std::string_view year = std::string_view(label).substr(0, label.size() - (back ? 2 : 0));
  // "Year-1" is mostly the first year, and "Year -1" the one before this.
  if (!isAmong(year, "n anneen exercicen yearn") &&
      !(back && isAmong(year, "year y") && text[text.size() - 3] == ' '))
    return {};
  return back ? label.back() - '0' : 0;
}

bool countBack(std::span<const std::string_view> labels) {
  const auto isEarlier = [](std::string_view label) { return yearsBackIn(label) > 0; };
  return std::any_of(labels.begin(), labels.end(), isEarlier) &&
         std::none_of(labels.begin(), labels.end(), isCalendarPeriod);
}

}  // namespace credence
