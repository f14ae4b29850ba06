#pragma once

#include <string_view>
#include <vector>

// What a heading, a note or a comment says of the amounts in it.
namespace credence {

struct NamedAmount {
  double size;
  bool ofLosses;  // its sentence speaks of losses, or of premium that was paid back
};

// Those that a table may lack: no limit, turnover or the like, and none that is said to be included. Years,
// dates and reference numbers are no amounts.
std::vector<NamedAmount> amountsIn(std::string_view text);

// "Incurred (capped)", "Claims excl. large losses", "Floods are not included".
bool leavesLossesOut(std::string_view text);

// "Premiums include 12 % IPT".
bool saysPremiumsAreTaxed(std::string_view text);

// "Premiums are half-yearly". "Premium payable monthly" says only how the year's premium is collected.
bool saysPremiumsAreInstalments(std::string_view text);

// "No data", "figures awaited from the previous insurer".
bool saysUnknown(std::string_view text);

}  // namespace credence
