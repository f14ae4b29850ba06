#pragma once

#include <cstdint>
#include <span>
#include <string_view>

// The trade's words, as data. What a header means by combining them is in meaning.cpp.
namespace credence {

enum class Idea : std::uint8_t {
  // Who or what a row is about
  Client,
  Name,
  Group,
  Carrier,  // the insurer or the broker, who may change from year to year
  Factor,   // a rating factor
  Age,
  Id,
  Number,  // "no.", which identifies one thing and counts several
  Row,
  Detail,  // of a claim: status, cause
  Remark,
  // When
  Year,
  Years,
  PartOfYear,
  Date,
  Origin,  // accident, underwriting
  CalendarYear,
  Valuation,
  Reported,
  Later,  // closed, booked, expired
  // Losses
  Loss,
  Claim,
  Claims,
  Events,  // deaths, injuries
  Head,    // of damage, or a section of the cover: fire, third party
  Size,    // of the claims: large, attritional, above some amount
  Count,
  Amount,
  Incurred,
  Paid,
  Outstanding,
  Ultimate,
  Expense,
  Side,     // beside the experience: IBNR, recoveries, the largest claim, what was expected
  Earlier,  // prior, opening
  Recovery,
  Unborne,     // by the insurer: claims that were declined, the deductible
  Unreported,  // IBNR
  Plan,        // a budget, a forecast
  Squares,
  Response,
  // Quotients
  Ratio,
  Burden,  // "sinistralité": the losses, or their ratio
  Rate,
  Frequency,
  Average,
  Per,
  PerUnit,  // "pure premium": of exposure
  // Volumes
  Premium,
  Instalment,
  Earned,
  Written,
  Apart,   // unearned, ceded
  Refund,  // of premium
  Exposure,
  Unit,   // one vehicle, one person
  Units,  // several
  Weight,
  SumInsured,
  // Qualifiers
  Gross,
  Net,
  Variant,  // the same figures again: capped, indexed, in another currency
  Capped,
  Share,  // one insurer's part of the whole
  Cumulative,
  Incremental,
  Total,
  Aside,  // neither losses nor volume: deductible, commission, a logarithm
  Tax,
  Balance,    // premium less losses
  Scale,      // multiplies other figures: a factor
  Restating,  // does so for inflation, a currency or rates
  Apropos,    // what follows only qualifies: "net of…", "as at…"
  Including,  // the same, but reserves after it count
  Filler,
  DecimalComma,  // the term is only found in languages that write one
};

// Terms are folded and separated by spaces. A term matches a word, or several that run together to it:
// "lossratio" is "Loss ratio" and "LossRatio" too. With a star it is also found inside a compound, the
// longest first. A term that stands under several ideas has them all.
struct Terms {
  Idea idea;
  std::string_view terms;
};

struct Language {
  std::span<const Terms> terms;
  char decimalMark;
};

std::span<const Language> lexicon();

// Single letters, which mean something only as a whole header.
std::span<const Terms> letterLexicon();

}  // namespace credence
