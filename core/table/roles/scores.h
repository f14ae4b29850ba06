#pragma once

#include <limits>

#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/layout/records.h"

// Every score that the reader gives. A reading's points are the sum of those that apply to it; a role that no
// column plays has 0. Headers can give about twice what figures can, so a plain header is never outvoted.
namespace credence::score {

inline constexpr double kNever = -std::numeric_limits<double>::infinity();

// Doubt: a reading within so many points of the best is asked about.
inline constexpr double kClose = 3;
inline constexpr double kCloseWithoutHeader = 9;  // where the best has only figures to go by
inline constexpr double kCloseWithoutPanel = 6;   // for the risk or the rows, where the keys leave it open
inline constexpr double kNamedByHeader = 6;       // a header with fewer points than this leaves a guess

struct OfHeader {
  double risk = kNever;
  double period = kNever;
  double valuation = kNever;
  double amount = kNever;
  double ratio = kNever;
  double weight = kNever;
};

constexpr OfHeader ofHeader(Sense sense) {
  switch (sense) {
    // clang-format off
    case Sense::Unknown:        return {.risk = 0, .period = 0, .valuation = -5, .amount = 2, .ratio = 2, .weight = -1};
    case Sense::Client:         return {.risk = 9, .amount = -4, .weight = -2};
    case Sense::Name:           return {.risk = 7};
    case Sense::Group:          return {.risk = 5, .period = -5, .weight = -4};
    case Sense::Identifier:     return {.risk = 4, .amount = -2, .weight = -2};
    case Sense::Factor:         return {.risk = 1, .weight = -6};
    case Sense::Age:            return {.risk = 1, .valuation = -2};
    case Sense::OriginPeriod:   return {.risk = -12, .period = 12, .valuation = -6};
    case Sense::Period:         return {.risk = -12, .period = 9, .valuation = -5};
    case Sense::CalendarPeriod: return {.risk = -12, .period = 8, .valuation = 2};
    case Sense::PartOfYear:     return {.risk = -12, .period = 5, .valuation = -11};
    case Sense::LossDate:       return {.risk = -12, .period = 9};
    case Sense::Date:           return {.risk = -12, .period = 5.5, .valuation = -2};
    case Sense::OtherDate:      return {.risk = -12, .period = 1, .valuation = -1};
    case Sense::Valuation:      return {.period = 1, .valuation = 6};
    case Sense::Incurred:       return {.amount = 18, .ratio = 8};
    case Sense::Losses:         return {.amount = 15, .ratio = 5};
    case Sense::Claims:         return {.amount = 14, .ratio = 4};
    case Sense::Paid:           return {.amount = 13};
    case Sense::Amount:         return {.amount = 11, .ratio = 2, .weight = -2};
    case Sense::Ultimate:       return {.amount = 12};
    case Sense::Outstanding:    return {.amount = 3};
    case Sense::ClaimCount:     return {.amount = 7, .weight = -3};
    case Sense::Response:       return {.amount = 4, .ratio = 5};
    case Sense::LossRatio:      return {.ratio = 10.5};
    case Sense::UnitCost:       return {.amount = 2, .ratio = 10.5};
    case Sense::Frequency:      return {.ratio = 6.5};
    case Sense::AverageCost:    return {.ratio = 10};
    case Sense::OtherRate:      return {.ratio = 1.5};
    case Sense::EarnedPremium:  return {.weight = 12};
    case Sense::Weight:         return {.weight = 9.5};
    case Sense::Premium:        return {.weight = 10.5};
    case Sense::WrittenPremium: return {.weight = 10};
    case Sense::Exposure:       return {.weight = 8};
    case Sense::SumInsured:     return {.weight = 4.5};
    case Sense::Count:          return {.amount = 4, .weight = 4};
    case Sense::SideLoss:       return {.amount = 0, .weight = -12};
    case Sense::SideVolume:     return {.weight = -12};
    case Sense::ClaimDetail:    return {.risk = -3};
    case Sense::RowNumber:      return {.risk = -2, .period = -6};
    case Sense::Aside:          return {.risk = -2};
    default:                    return {};
      // clang-format on
  }
}

// Words that qualify a header.
inline constexpr double kOtherWord = -0.2;  // each, up to three: the plainest header wins a tie
inline constexpr double kVariant = -0.5;    // capped, indexed, "net of…"
inline constexpr double kOneSize = -1.5;    // "Large losses" beside "Claims"
inline constexpr double kWithTax = -1;
inline constexpr double kNet = -0.3;           // beside gross
inline constexpr double kIncrements = -1.5;    // beside the cumulative figures
inline constexpr double kRunningTotal = -6;    // of the rows above
inline constexpr double kOnlyExpenses = -3;    // "Paid expenses"
inline constexpr double kTotal = 0.7;          // "Total paid"
inline constexpr double kSmallPremium = -1;    // an adjustment, beside a premium of several times its size
inline constexpr double kPlainExposure = 0.5;  // "Exposure" beside "Vehicles"
inline constexpr double kEarnedExposure = 0.5;
inline constexpr double kSameBasis = 0.6;       // gross losses over gross premiums
inline constexpr double kFurtherRight = -0.01;  // for each column: of equals, the first

// A column as the risk.
inline constexpr double kRiskOfWords = 2;
inline constexpr double kRiskOfFractions = -10;
inline constexpr double kRiskOfRowNumbers = -6;
inline constexpr double kRiskOfPeriods = -8;
inline constexpr double kRiskOfTwoValues = -1.5;  // a flag
inline constexpr double kRiskOfAmounts = -3;      // unnamed numbers that are large and spread wide
inline constexpr double kRiskHalfEmpty = -3;
inline constexpr double kRiskWithGaps = -2;
inline constexpr double kOneValueWithoutName = -8;  // a constant column that no header calls a client

inline constexpr double kNumberedRows = 4;  // as risks or periods, where the first column holds figures too

// A column as the period.
inline constexpr double kCalendarWithoutHeader = 6;
inline constexpr double kCountsWithoutHeader = -2;
inline constexpr double kPeriodOfWords = -3;  // that no calendar knows
inline constexpr double kOnePeriod = -3;
inline constexpr double kPeriodIgnored = -3;  // no period, though a column is named like one
inline constexpr double kPeriodHalfEmpty = -4;

// The keys together.
inline constexpr double kKeysPairOff = 6;        // each risk has one row in each of several periods
inline constexpr double kOneClientsPeriods = 5;  // no risk, and one row for each period
inline constexpr double kRiskComesBack = 2;
inline constexpr double kPeriodsRepeatUnexplained = -3;
inline constexpr double kNoPeriodShared = -8;    // each year has a "risk" of its own
inline constexpr double kNothingToCompare = -9;  // many risks with one amount each
inline constexpr double kNoKeys = -4;

// A triangle.
inline constexpr double kDiagonal = 7;
inline constexpr double kAccumulates = 3;
inline constexpr double kLossesNeverMove = -8;
inline constexpr double kWeightRepeats = 3;
inline constexpr double kWeightChanges = -6;
inline constexpr double kOnePeriodForEachRisk = -6;  // such as the year that a client joined
inline constexpr double kMostlyEmptyTriangle = -6;   // unless a header speaks of valuations
// Cumulative over incremental.
inline constexpr double kCumulativeByDefault = 1;
inline constexpr double kCumulativeByHeader = 6;
inline constexpr double kCumulativeByFigures = 5;

// Columns as the losses or the weight.
inline constexpr double kNoLosses = -2;
inline constexpr double kTextForFigures =
    -10;  // taken only for want of another, so that its cells are refused
inline constexpr double kFlag = -1.5;
inline constexpr double kFlagWithoutHeader = -5;
inline constexpr double kOftenNegative = -9;
inline constexpr double kConstantFigures = -4;
inline constexpr double kCodesForFigures = -2.5;  // a few small whole numbers, never 0
inline constexpr double kKeyForFigures = -14;     // years or row numbers
inline constexpr double kTotalOfParts = 3;
inline constexpr double kPartOfTotal = -2;
inline constexpr double kAmountOfCount = 7;
inline constexpr double kComputedAsRatio = 1;
inline constexpr double kComputedAsAmount = -4;
inline constexpr double kPercentAsRatio = 3;
inline constexpr double kFractionsAsRatio = 1;
inline constexpr double kFractionsAsWeight = -1.5;
inline constexpr double kSharesOfAYear = 2.5;    // as a weight, in a table of many policies
inline constexpr double kDividesLossRatio = 12;  // as a weight, where no header names a premium
inline constexpr double kWholeAsRatio = -1;
inline constexpr double kOneWeightForAllPeriods = -3;

// Losses in several columns.
inline constexpr double kPaidPlusOutstanding = 17;
inline constexpr double kOneOfSeveral = -1;    // payments or reserves that may not be parts
inline constexpr double kPartsAlike = 1.5;     // over each alone: "Fire losses" and "Theft losses"
inline constexpr double kPartsUnlike = -2;     // one of them may hold the others
inline constexpr double kHeadsOfDamage = 1.5;  // "Own damage" and "Third party"
inline constexpr double kReservesByFigures = 3.5;
inline constexpr double kJumpTogether = -1.5;  // unknown columns that all move as losses do
inline constexpr double kUnknownAddend = -4;
inline constexpr double kUnknownPlusOutstanding = 9;

// Losses and weight together. The figures count only where a header leaves a guess.
inline constexpr double kAverageOverCount = 10;
inline constexpr double kAverageWithoutCount = -5;
inline constexpr double kHugeRatioOverPremium = -12;
inline constexpr double kUnitCostOverPremium = -13;
inline constexpr double kOddButNamed = -12;  // at worst, where the user names the weight
inline constexpr double kSameSection = 1;    // hull losses over hull premium
inline constexpr double kCountOverPremium = -5;
inline constexpr double kRatioOverItsVolume = 3;  // a frequency over exposure, a ratio over its "weight"
inline constexpr double kAmountsUnweighted = -5;  // beside a ratio, which needs no weight
inline constexpr double kUnnamedWeight = -2;      // beside named losses
inline constexpr double kDividedInTheSheet = 2;
inline constexpr double kGrowsWithWeight = 2;
inline constexpr double kWeightIsSteadier = 2;
inline constexpr double kSteadyWeight = 1;
inline constexpr double kPlausibleLossRatio = 1;
inline constexpr double kLossesWithoutWeight = -10;  // times their share
inline constexpr double kWeightAfterLosses = 0.05;   // as in the textbooks' tables

// A list of single claims.
inline constexpr double kClaimsList = -6;
inline constexpr double kClaimNumbers = 8;
inline constexpr double kDaysOfLoss = 7;
inline constexpr double kClaimDetails = 3;
inline constexpr double kHeaderOfOneClaim = 2;
inline constexpr double kKeysRepeat = 3;
inline constexpr double kKeysRepeatUnevenly = 2;
inline constexpr double kManyOtherColumns = 2;
inline constexpr double kMostlyWithoutLoss = -12;
// Beside its exposure table.
inline constexpr double kNamesInExposure = 14;  // times their share
inline constexpr double kExposureOfOneClient = 13;
inline constexpr double kPeriodsInExposure = 2;
inline constexpr double kSameHeaderAsExposure = 2;

// A layout, by what stands across the top. A long table has 0.
struct OfLabels {
  double periods = kNever;
  double risks = kNever;
  double valuations = kNever;
};

constexpr OfLabels ofLabels(AcrossLabels labels) {
  switch (labels) {
    // clang-format off
    case AcrossLabels::Calendar:         return {.periods = 14, .risks = 0, .valuations = 0};
    case AcrossLabels::Numbers:          return {.periods = 7, .risks = 2, .valuations = 0};
    case AcrossLabels::NumberedMeasures: return {.periods = 9, .risks = 6, .valuations = 0};
    case AcrossLabels::NumberedAges:     return {.periods = 2, .risks = -2, .valuations = 6};
    case AcrossLabels::NumberedRisks:    return {.periods = -2, .risks = 8, .valuations = -4};
    case AcrossLabels::NumberedOther:    return {.periods = 1, .risks = 3, .valuations = 0};
    case AcrossLabels::NamedMeasures:    return {.risks = 6};
    case AcrossLabels::Names:            return {.risks = 1};
    case AcrossLabels::Missing:          return {.periods = 2, .risks = 1, .valuations = -2};
    default:                             return {0, 0, 0};
      // clang-format on
  }
}

inline constexpr double kMeasuresAsRisks = -20;  // times their share
inline constexpr double kRisksOfOneKind = 2;     // three or more columns, none much steadier than the rest
inline constexpr double kPeriodsDownToo = -10;   // numbers across, though a column holds the periods
inline constexpr double kMeasuresDown = -5;      // beside periods across

}  // namespace credence::score
