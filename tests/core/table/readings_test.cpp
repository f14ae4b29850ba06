#include "tests/core/table/reading_support.h"

namespace credence {
namespace {

TEST(Readings, PaidAndOutstandingAreAddedAndAnEmptyOneIsZero) {
  const std::string text =
      "Client,Year,Premium,Paid,Outstanding\nA,2021,100,50,\nA,2022,200,,40\nB,2021,100,10,20";
  const Reading reading = readingOf(text);
  EXPECT_EQ(reading.sentence(), "Losses = Paid + Outstanding, over Premium, for each Client and Year");
  EXPECT_EQ(portfolioOf(reading).ratio, (Doubles{0.5, 0.2, 0.3}));
  EXPECT_TRUE(portfolioOf(reading).warnings.empty());
  EXPECT_EQ(read(text, {.columns = reading.table.columns}).ratio, (Doubles{0.5, 0.2, 0.3}));
  EXPECT_EQ(refusalOf([&] { read(text + "\nB,2022,100,10,tbc"); }).column, "E");
}

TEST(Readings, LossesThatThePaymentsExceedAreTheOpenPart) {
  const Reading reading = readingOf(
      "Client,Year,Premium,Claims paid,Claims in abeyance\n"
      "A,2021,1000,610,0\nA,2022,1000,420,95\nA,2023,1000,130,340\n"
      "B,2021,2000,930,0\nB,2022,2000,1250,210\nB,2023,2000,280,770");
  EXPECT_EQ(reading.table.lossColumns, (Texts{"Claims paid", "Claims in abeyance"}));
  EXPECT_GT(labelsOf(reading).size(), 1);
}

TEST(Readings, ANameMayHoldAPlus) {
  const std::string text = "Client,Year,Premium,Fire + theft,Glass\nA,2021,100,50,10\nB,2021,100,10,20";
  EXPECT_EQ(read(text, {.columns = {.loss = "Fire + theft + Glass"}}).ratio, (Doubles{0.6, 0.3}));
  EXPECT_EQ(refusalOf([&] { read(text, {.columns = {.loss = "Glass + Hail"}}); }).value, "Hail");
}

TEST(Readings, ColumnsThatTheLossesExplainRaiseNoQuestion) {
  const Reading reading = readingOf(
      "Client,Region,Year,Earned premium,Claim count,Paid,Outstanding,Incurred,Loss ratio,Average claim\n"
      "A,N,2021,1000,2,100,0,100,10%,50\nA,N,2022,1000,3,50,400,450,45%,150\nB,N,2021,2000,4,300,100,400,20%,"
      "100\n"
      "B,N,2022,2000,6,100,500,600,30%,100\nC,S,2021,3000,4,300,300,600,20%,150\nC,S,2022,3000,6,100,800,900,"
      "30%,150");
  EXPECT_EQ(reading.sentence(), "Losses = Incurred, over Earned premium, for each Client and Year");
  EXPECT_TRUE(portfolioOf(reading).warnings.empty());
}

TEST(Readings, AnUnusedVolumeIsAskedAboutUntilOneIsChosen) {
  const std::string text = "Year,Payroll,Turnover,Losses\n2021,1000,4000,500\n2022,1100,5000,300";
  EXPECT_EQ(labelsOf(readingOf(text))[1], "Against Turnover");
  EXPECT_EQ(labelsOf(readingOf(text, {.columns = {.weight = "Payroll"}})), Texts{});
}

TEST(Readings, UnitsBesideAPremiumRaiseNoQuestion) {
  EXPECT_EQ(labelsOf(readingOf("Year,Premium,Vehicles,Losses\n2021,1000,4,500\n2022,1100,5,300")), Texts{});
}

TEST(Readings, CountsOverPremiumAreNoLossRatio) {
  const Portfolio portfolio = read("Client;Année;Prime;Nombre de sinistres\nA;2021;30000;4\nB;2021;50000;6");
  EXPECT_TRUE(mentions(warningOf(portfolio.warnings, "counts-over-premium"), "not loss ratios"));
}

TEST(Readings, OneClientsYearsMayRunDownOrAcross) {
  for (const char* text :
       {"Year,Premium,Paid,Reserve\n2021,100,50,0\n2022,200,80,40\nTotal,300,130,40",
        "Item,2021,2022,Total\nPremium,100,200,300\nPaid,50,80,130\nReserve,0,40,40",
        "Year,Item,Value\n2021,Premium,100\n2021,Losses,50\n2022,Premium,200\n2022,Losses,120",
        "Year,Premium,Claims,\n,,Paid,Open reserves\n2021,100,50,0\n2022,200,80,40",
        "Period,Premium,Losses\n01/04/2021 - 31/03/2022,100,50\n01/04/2022 - 31/03/2023,200,120"}) {
    const Portfolio portfolio = read(text);
    EXPECT_EQ(portfolio.riskNames, Texts{"Client"}) << text;
    EXPECT_EQ(portfolio.ratio, (Doubles{0.5, 0.6})) << text;
    EXPECT_EQ(portfolio.weight, (Doubles{100, 200})) << text;
  }
}

TEST(Readings, ANamedColumnRulesOutALayoutThatLacksIt) {
  const std::string text = "Year,North,South,West\n2021,1.5,4.5,2\n2022,2.5,5.5,3\n2023,3.5,6.5,1";
  EXPECT_EQ(readingOf(text).table.layout, Layout::RisksAcross);
  EXPECT_EQ(read(text, {.columns = {.loss = "South", .weight = "West"}}).weight, (Doubles{2, 3, 1}));
}

TEST(Readings, ReturnPremiumsAreNettedBeforeTheyAreRefused) {
  const std::string text =
      "Client,Year,Premium,Losses\nA,2021,100,40\nA,2021,-20,0\nB,2021,0.3,0\nB,2021,-0.1,0\nB,2021,-0.2,0\n";
  EXPECT_EQ(read(text).weight, Doubles{80});
  EXPECT_EQ(refusalOf([&] { read(text + "A,2021,-81,0"); }).code, "negative-weight");
}

TEST(Readings, AllFiltersMustHoldAndRepeatedRowsOfferOne) {
  const std::string text =
      "Client,Line,Basis,Year,Premium,Losses\nA,Motor,Gross,2021,100,50\nA,Motor,Net,2021,80,40\n"
      "B,Motor,Gross,2021,200,50\nB,Motor,Net,2021,180,40\nC,Fire,Gross,2021,7,1\nC,Fire,Net,2021,6,1";
  EXPECT_EQ(read(text, {.table = {.filter = {{"Line", {"Motor"}}, {"Basis", {"Net"}}}}}).weight,
            (Doubles{80, 180}));
  EXPECT_EQ(refusalOf([&] {
              read(text, {.table = {.filter = {{"Line", {"Motor"}}, {"Line", {"Fire"}}}}});
            }).code,
            "empty-filter");
  EXPECT_EQ(read(text).warnings.at(0).choices.at(1).label, "Only Basis = Net");
}

TEST(Readings, ThousandsInMoneyNeedNoWarning) {
  for (const char* text : {"Client\tYear\tPremium\tIncurred\nA\t2021\t35,504\t27,772",
                           "Kunde\tJahr\tPrämie\tSchäden\nA\t2021\t35.504\t27.772",
                           "Client;Year;Premium;Incurred\nA;2021;35.504;27.772"}) {
    EXPECT_EQ(read(text).weight, Doubles{35504}) << text;
    EXPECT_TRUE(read(text).warnings.empty()) << text;
  }
}

TEST(Readings, OneClientsLossRunJoinsItsPremiums) {
  const std::string claims =
      "Claim no,Date of "
      "loss,Driver,Paid,Reserve\n101,03/02/2022,X,10,0\n102,17/05/2022,Y,15,5\n103,21/11/2023,X,0,8";
  EXPECT_EQ(refusalOf([&] { read(claims); }).code, "no-exposure");
  const Portfolio portfolio = readClaims(claims, "Year,Premium\n2021,100\n2022,100\n2023,200");
  EXPECT_EQ(portfolio.ratio, (Doubles{0, 0.3, 0.04}));
  EXPECT_EQ(refusalOf([&] { readClaims(claims, "Fleet,Year,Premium\nA,2022,100\nB,2022,100"); }).code,
            "missing-column");
}

// One layout is weighed twice here, with different fields. The sanitised build catches a mixed-up index.
TEST(Readings, ARivalWithOtherFieldsIsNotComparedByIndex) {
  const std::string text =
      "Yeer,Premium,Paid,Outstanding\n2021,73400,484\t97215\t80905\t6000\t36000\t25600\n2Anno\tPremi "
      "da0\nNumber " +
      std::string(40, 'x') + ",40900laims\t5\t9\t7\t11\n86\t227144\t46286\t27500\n6200";
  ReadOptions options{.skipInvalid = true};
  options.table.range = "B2:F9";
  const Reading reading = readingOf(text, options);
  EXPECT_TRUE(reading.refusal || reading.table.question);
}

}  // namespace
}  // namespace credence
