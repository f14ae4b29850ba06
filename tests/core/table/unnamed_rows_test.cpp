#include "tests/core/table/reading_support.h"

namespace credence {
namespace {

// The corner of the Reinsurance Association of America's triangle (Mack 1994).
const std::string kTriangle = "5012,8269,10907,11805\n106,4285,5396,\n3410,8992,,\n5655,,,";
const Doubles kLatest = {11805, 5396, 8992, 5655};

TEST(UnnamedRows, ATriangleNeedsNoOrigins) {
  for (const char* header : {"", "12,24,36,48\n", "dev1,dev2,dev3,dev4\n", "V1,V2,V3,V4\n"})
    EXPECT_EQ(read(header + kTriangle).ratio, kLatest) << header;
  EXPECT_EQ(read("5012,3257,2638,898\n106,4179,1111,0\n3410,5582,0,0\n5655,0,0,0").ratio, kLatest);
}

TEST(UnnamedRows, ABareGridHasARiskInEachRowUnlessItsFirstColumnIsNamed) {
  const std::string grid = "0.5,0.6,0.7,0.4\n0.8,0.9,1.1,0.7\n0.3,0.2,0.5,0.4";
  for (const char* header : {"", "2019,2020,2021,2022\n"}) {
    const Portfolio portfolio = read(header + grid);
    EXPECT_EQ(portfolio.riskNames, (Texts{"1", "2", "3"})) << header;
    EXPECT_EQ(portfolio.observationCount(), 12) << header;
  }
  EXPECT_EQ(read(grid, {.columns = {.risk = "Column A"}}).riskNames, (Texts{"0.5", "0.8", "0.3"}));
  EXPECT_EQ(read("101,0.5,0.6,0.7\n205,0.8,0.9,1.1\n133,0.3,0.2,0.5").riskNames,
            (Texts{"101", "205", "133"}));
}

TEST(UnnamedRows, AgesMayBeWrittenAsInAnAnnualReport) {
  const std::string down =
      "Accident year,2019,2020,2021\nAt end of year,300,200,400\nOne year later,500,450,\nTwo years "
      "later,550,,";
  EXPECT_EQ(read(down).ratio, (Doubles{550, 450, 400}));
  EXPECT_EQ(read("AY,Current,1 year later,2 years later\n2019,300,500,550\n2020,200,450,\n2021,400,,").ratio,
            (Doubles{550, 450, 400}));
  EXPECT_EQ(refusalOf([&] { read(down + "\nCumulative payments,540,300,100"); }).value,
            "Cumulative payments");
}

TEST(UnnamedRows, TitlesNameTheTablesBelowThemUnlessTheyRepeat) {
  const std::string first = "\nYear,Premium,Losses\n2021,100,50\n2022,200,120\n\n";
  const std::string second = "\nYear,Premium,Losses\n2021,300,240\n2022,400,360\n";
  const Portfolio portfolio = read("Acme" + first + "Client:,Beta" + second + "Total,700,600");
  EXPECT_EQ(portfolio.riskNames, (Texts{"Acme", "Beta"}));
  EXPECT_EQ(portfolio.ratio, (Doubles{0.5, 0.6, 0.8, 0.9}));
  EXPECT_EQ(read("Report" + first + "Report" + second).riskCount(), 1);
}

TEST(UnnamedRows, ARiskThatIsTheSumOfAllOthersIsAskedAbout) {
  const std::string book =
      "Client,Year,Premium,Losses\nA,2021,1000,500\nA,2022,1100,400\nB,2021,900,100\nB,2022,800,700\n";
  const std::string total = book + "Razem,2021,1900,600\nRazem,2022,1900,1100";
  EXPECT_TRUE(mentions(warningOf(read(total).warnings, "doubtful-total"), "rows 6 and 7"));
  EXPECT_TRUE(read(total, {.table = {.keepRows = {6, 7}}}).warnings.empty());
  EXPECT_EQ(read(total, {.table = {.skipRows = {6, 7}}}).riskCount(), 2);
  EXPECT_TRUE(read(book + "Big,2021,1900,600\nBig,2022,1900,1000").warnings.empty());
}

}  // namespace
}  // namespace credence
