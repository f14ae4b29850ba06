#pragma once

#include <optional>

#include "core/experience/portfolio.h"

// The latest period has often not ended when a renewal is priced.
namespace credence {

// From 0 to 1. `label` must lie in the calendar.
double shareRunBy(double moment, const PeriodLabel& label);

// Gives each label the share that had run by then, unless it states one itself.
void setValuationDate(Portfolio& portfolio, double moment);

// Sets `latestWeightShare` and `latestWeightDrops`.
void measureLatestWeight(Portfolio& portfolio);

// What the options say of the latest period.
struct PartPeriodAnswer {
  std::optional<double> elapsed;
  std::optional<bool> toDate;
  bool inLadder = false;  // a chain ladder makes the period whole
};

// Warns of what the table says, or its weights suggest, and `answer` leaves open. The likelier choice is
// first, and the message's last sentence says what happens without one.
void askAboutPartPeriod(Portfolio& portfolio, const PartPeriodAnswer& answer = {});

// For a latest weight that is far below the earlier ones, where nothing says that the period is a part.
std::optional<Warning> doubtAboutLatestWeight(const Portfolio& portfolio);

// "9 months", or "40%" where a period is no year.
std::string partInWords(double share, const Portfolio& portfolio);

}  // namespace credence
