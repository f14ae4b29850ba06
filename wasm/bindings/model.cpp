#include "wasm/bindings/model.h"

#include "core/experience/calendar.h"
#include "core/experience/dates.h"
#include "wasm/bindings/restating_fields.h"

namespace credence {

namespace {

js::val runOffering(const std::function<js::val(const Portfolio&)>& model, const Portfolio& portfolio,
                    const Reading& reading) {
  try {
    return model(portfolio);
  } catch (Refusal& refusal) {
    reading.offerOtherReadings(refusal);
    throw;
  }
}

}  // namespace

std::map<std::string, Fitter>& fitters() {
  static std::map<std::string, Fitter> all;
  return all;
}

js::val inputSummary(const Portfolio& portfolio, const Reading& reading) {
  js::val input = js::val::object();
  input.set("risks", portfolio.riskCount());
  input.set("periods", js::write(namesOf(portfolio.labels)));
  input.set("calendar", js::write(namesOf(calendarOf(portfolio))));
  input.set("observations", portfolio.observationCount());
  input.set("claims", portfolio.claims ? js::write(portfolio.claims->amount.size()) : js::val::null());
  input.set("percent", portfolio.percent);
  input.set("fromAmounts", portfolio.fromAmounts);
  input.set("amounts", portfolio.amounts);
  input.set("weighted", portfolio.weighted);
  input.set("weightIsPremium", portfolio.weightIsPremium);
  input.set("monthsInPeriod", js::write(portfolio.monthsInPeriod));
  input.set("latestPeriod", portfolio.hasPeriods ? js::val(portfolio.latest().name) : js::val::null());
  input.set("valuedAt", portfolio.valuedAt ? js::val(isoDayBefore(*portfolio.valuedAt)) : js::val::null());
  const std::string header = (reading.exposure ? *reading.exposure : reading.table).columns.risk.value_or("");
  input.set("riskHeader", header.empty() ? js::val::null() : js::val(header));
  const Heading heading = reading.heading();
  input.set("insured", js::write(heading.insured));
  input.set("currency", js::write(heading.currency));
  input.set("unit", heading.unit);
  input.set("reading", reading.sentence());
  input.set("unusedColumns", js::write(reading.table.unusedColumns));
  return input;
}

js::val runOnPortfolio(const js::val& source, const std::function<js::val(const Portfolio&)>& model) {
  return outcomeOf([&] {
    const Reading& reading = readingOf(source);
    if (reading.refusal) throw Refusal(*reading.refusal);
    std::optional<Portfolio> restated;
    std::optional<ChainLadder> ladder;
    if (!source["development"].isUndefined()) {
      restated = *reading.portfolio;
      ladder = develop(*restated, js::readAs<Development>(source["development"]));
    }
    if (!source["asIf"].isUndefined()) {
      if (!restated) restated = *reading.portfolio;
      restated = restate(*std::move(restated), js::readAs<AsIf>(source["asIf"]));
    }
    const Portfolio& portfolio = restated ? *restated : *reading.portfolio;

    js::val result = runOffering(model, portfolio, reading);
    if (ladder) result.set("development", js::write(*ladder));
    result.set("input", inputSummary(portfolio, reading));
    result.set("warnings", js::write(portfolio.warnings).call<js::val>("concat", result["warnings"]));
    return result;
  });
}

}  // namespace credence
