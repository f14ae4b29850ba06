#include "core/renewal/renewal.h"

#include "core/table/as_pasted.h"
#include "wasm/bindings/market_fields.h"
#include "wasm/bindings/model.h"
#include "wasm/bindings/restating_fields.h"

namespace credence {

CREDENCE_FIELDS(OneOff, period, amount, onceIn)
CREDENCE_FIELDS(Quote, name, premium, change, deductible, commission)
CREDENCE_FIELDS(ClientOptions, client, volume, current, deductible, oneOffs, quotes)
CREDENCE_FIELDS(RenewalOptions, targetRatio, development, asIf, mean, spread, typicalClaim, cap, inYears,
                effects)
CREDENCE_FIELDS(Years, period, claims, ahead)
CREDENCE_ENUM(StepKind, "reported", "edited", "left-out", "unplaced", "one-offs", "development", "part-year",
              "inflation", "rate-changes", "terms", "cap", "excess")
CREDENCE_FIELDS(Step, step, ratio, loss, weight)
CREDENCE_FIELDS(Blend, credibility, complement, rmse, shareToDevelop, deviation, claimSource, claims,
                expectedClaims, typicalClaim, noise, scatter, tolerance, floor, floored)
CREDENCE_FIELDS(Conditions, earnsHalf, likeMarket, evenlySpread, largestShare)
CREDENCE_FIELDS(TargetPrice, targetRatio, price, low, high, expectedLoss, goodYear, badYear)
CREDENCE_FIELDS(QuoteTable, name, premium, change, deductible, commission, retained, totalCost, rank, fairAt,
                ownRatio, fairPrice, chanceTooHigh)
CREDENCE_ENUM(Assumption, "target", "market", "inflation", "development", "rate-changes", "part-year",
              "one-offs", "typical-claim", "spread", "terms", "cap")
CREDENCE_FIELDS(Effect, assumption, instead, difference)
CREDENCE_FIELDS(LargeClaim, name, period, row, amount, onceIn, counted, priceInFull, priceWithout)
CREDENCE_FIELDS(ImpliedChange, period, change)
CREDENCE_FIELDS(Statement, key, name, inForce, addedUp, mayGrow, targetRatio, volume, current, expectedRatio,
                expectedLoss, price, low, high, change, goodYear, badYear, blend, conditions, years, steps,
                targets, quotes, effectsAt, effects, largest, impliedRateChanges, ladder, warnings)
CREDENCE_FIELDS(Renewals, statements, warnings)

namespace {

// The headers and the heading, and what the user kept out of sight.
js::val sourceFacts(const Reading& reading) {
  const TableDescription& volumes = reading.exposure ? *reading.exposure : reading.table;
  js::val facts = js::val::object();
  facts.set("losses", js::write(reading.table.lossColumns));
  facts.set("deductions", js::write(reading.table.deductionColumns));
  facts.set("weights", js::write(volumes.weightColumns));
  facts.set("weightDeductions", js::write(volumes.weightDeductionColumns));
  facts.set("units", reading.portfolio->unitsName);
  facts.set("unreadCells",
            reading.table.invalidCount + (reading.exposure ? reading.exposure->invalidCount : 0));
  return facts;
}

// With `clients` it gives every client's statement, and else one.
js::val renew(const js::val& given, const js::val& source) {
  return outcomeOf([&] {
    const Reading& reading = readingOf(source);
    if (reading.refusal) throw Refusal(*reading.refusal);
    auto options = js::readAs<RenewalOptions>(given);
    const bool inBook = reading.portfolio->riskCount() > 1 && !options.mean;
    if (const auto name = js::readAs<std::optional<std::string>>(given["method"]); name || inBook) {
      options.method = [&, fit = fitters().at(name.value_or("buhlmann-straub"))](const Portfolio& book) {
        return fit(book, given["methodOptions"]);
      };
    }
    const Versions table = versionsOf(source);
    Renewals renewed =
        given["clients"].isUndefined()
            ? renewal(table, options, js::readAs<ClientOptions>(given))
            : renewals(table, options, js::readAs<std::vector<ClientOptions>>(given["clients"]));
    for (Statement& statement : renewed.statements) {
      for (LargeClaim& claim : statement.largest) {
        if (claim.row > 0)
          claim.name = claimNameIn(mainSheetOf(source), reading.table, static_cast<std::uint32_t>(claim.row));
      }
    }
    js::val result = js::write(renewed);
    result.set("input", inputSummary(*reading.portfolio, reading));
    result.set("facts", sourceFacts(reading));
    return result;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(renewal) { emscripten::function("renewal", &renew); }

}  // namespace credence
