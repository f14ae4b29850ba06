#pragma once

#include <vector>

#include "core/methods/market/market.h"

// What `market` refuses, and what it warns of.
namespace credence {

void checkMarket(const MarketOptions& options);

// Ratios without weights, and counts, are no money.
bool holdsMoney(const Portfolio& portfolio);

// `ratios` are those that were priced, after any cap.
void warnAboutMarket(const Portfolio& portfolio, Values ratios, const std::vector<ClaimNumber>& numbers,
                     const MarketOptions& options, MarketResult& result);

}  // namespace credence
