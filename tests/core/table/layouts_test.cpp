
#include "tests/core/support.h"

namespace credence {
namespace {

// Each is the same small portfolio: Acme with 50/100 and 120/200, Beta Ltd with 240/300 and 360/400.
const std::vector<std::pair<const char*, const char*>> kLayouts = {
    {"long",
     "Client,Year,Losses,Premium\nAcme,2021,50,100\nAcme,2022,120,200\nBeta Ltd,2021,240,300\nBeta "
     "Ltd,2022,360,400"},
    {"by year, newest first",
     "Année;Prime;Contrat;Sinistres\n2022;200;Acme;120\n2022;400;Beta "
     "Ltd;360\n2021;100;Acme;50\n2021;300;Beta Ltd;240"},
    {"no header", "Acme,2021,50,100\nAcme,2022,120,200\nBeta Ltd,2021,240,300\nBeta Ltd,2022,360,400"},
    {"row numbers and spare columns",
     "#,Client,Broker,Year,Loss "
     "ratio,Losses,Premium,Comment\n1,Acme,X,2021,50%,50,100,\n2,Acme,X,2022,60%,120,200,ok\n"
     "3,Beta Ltd,Y,2021,80%,240,300,\n4,Beta Ltd,Y,2022,90%,360,400,"},
    {"R's row names",
     "\"risk\",\"year\",\"loss\",\"weight\"\n\"1\",\"Acme\",2021,50,100\n\"2\",\"Acme\",2022,120,200\n\"3\","
     "\"Beta Ltd\",2021,240,300\n\"4\",\"Beta Ltd\",2022,360,400"},
    {"titles, units, a page break and notes",
     "Motor fleets\nAs "
     "at:,2023-01-31\n\n,Client,Year,Losses,Premium\n,,,CHF,CHF\n,Acme,2021,50,100\n,Acme,2022,120,200\n\n"
     ",Client,Year,Losses,Premium\n,Beta Ltd,2021,240,300\n,Beta Ltd,2022,360,400\n,,,770,1000\n\nNote: "
     "gross, before recoveries"},
    {"Markdown",
     "| Client | Year | Losses | Premium |\n|:--|--:|--:|--:|\n| **Acme** | 2021 | 50 | 100 |\n| Acme | 2022 "
     "| 120 | 200 |\n| Beta Ltd | 2021 | 240 | 300 |\n| Beta Ltd | 2022 | 360 | 400 |"},
    {"aligned",
     "Client    Year  Incurred losses  Premium\n--------  ----  ---------------  -------\nAcme      2021     "
     "       50,00   100,00\n          2022           120,00   200,00\nBeta Ltd  2021           240,00   "
     "300,00\n          2022           360,00   400,00"},
    {"as R prints it",
     "      risk year loss weight\n1     Acme 2021   50    100\n2     Acme 2022  120    200\n3 Beta Ltd 2021 "
     " 240    300\n4 Beta Ltd 2022  360    400"},
    {"single spaces",
     "risk year loss weight\nAcme 2021 50 100\nAcme 2022 120 200\nBeta Ltd 2021 240 300\nBeta Ltd 2022 360 "
     "400"},
    {"pivot with subtotals",
     "Client\tYear\tSum of Losses\tSum of Premium\nAcme\t2021\t50\t100\n\t2022\t120\t200\nAcme "
     "Total\t\t170\t300\nBeta Ltd\t2021\t240\t300\n\t2022\t360\t400\nBeta Ltd Total\t\t600\t700\nGrand "
     "Total\t\t770\t1000"},
    {"pivot in outline form",
     "Client\tYear\tLosses\tPremium\nAcme\t\t170\t300\n\t2021\t50\t100\n\t2022\t120\t200\nBeta "
     "Ltd\t\t600\t700\n\t2021\t240\t300\n\t2022\t360\t400"},
    {"pivot in compact form",
     "Row Labels\tSum of Losses\tSum of Premium\nAcme\t170\t300\n2021\t50\t100\n2022\t120\t200\nBeta "
     "Ltd\t600\t700\n2021\t240\t300\n2022\t360\t400\nGrand Total\t770\t1000"},
    {"pivot by year",
     "Jahr\tKunde\tSchaden\tPrämie\n2021\tAcme\t50\t100\n\tBeta Ltd\t240\t300\n2021 "
     "Ergebnis\t\t290\t400\n2022\tAcme\t120\t200\n\tBeta Ltd\t360\t400\n2022 Ergebnis\t\t480\t600"},
    {"totals by year",
     "Client,Year,Losses,Premium\nAcme,2021,50,100\nAcme,2022,120,200\nBeta Ltd,2021,240,300\nBeta "
     "Ltd,2022,360,400\nTotal,2021,290,400\nTotal,2022,480,600"},
    {"actuar's order",
     "risk,ratio.1,ratio.2,weight.1,weight.2\nAcme,0.5,0.6,100,200\nBeta Ltd,0.8,0.9,300,400"},
    {"reversed columns",
     "weight.2,weight.1,ratio.2,ratio.1,risk\n200,100,0.6,0.5,Acme\n400,300,0.9,0.8,Beta Ltd"},
    {"paired by year",
     "Client,2021 Losses,2021 Premium,2022 Losses,2022 Premium,Total premium\nAcme,50,100,120,200,300\nBeta "
     "Ltd,240,300,360,400,700\nTotal,290,400,480,600,1000"},
    {"years over measures",
     ",2021,,2022,\nClient,Premium,Losses,Premium,Losses\nAcme,100,50,200,120\nBeta Ltd,300,240,400,360"},
    {"measures over years",
     ",Losses,,Premium,\nClient,2021,2022,2021,2022\nAcme,50,120,100,200\nBeta Ltd,240,360,300,400"},
    {"measures in rows",
     "Client,Item,2021,2022\nAcme,Premium,100,200\n,Losses,50,120\nBeta "
     "Ltd,Premium,300,400\n,Losses,240,360"},
    {"titled blocks in another order",
     "Premiums\nClient,2021,2022,Total\nAcme,100,200,300\nBeta "
     "Ltd,300,400,700\n\nLosses\nClient,2022,2021,Total\nBeta Ltd,360,240,600\nAcme,120,50,170"},
    {"blocks side by side",
     "Losses,2021,2022,,Premiums,2021,2022\nAcme,50,120,,Beta Ltd,300,400\nBeta Ltd,240,360,,Acme,100,200"},
    {"risks across",
     "\tAcme\t\tBeta "
     "Ltd\t\nYear\tP\tX\tP\tX\n2021\t100\t0.5\t300\t0.8\n2022\t200\t0.6\t400\t0.9\nTotal\t300\t0.57\t700\t0."
     "86"},
    {"risks across in one line",
     "Year,Acme losses,Acme premium,Beta Ltd losses,Beta Ltd "
     "premium\n2021,50,100,240,300\n2022,120,200,360,400"},
    {"risks across in two blocks",
     "Losses\nYear,Acme,Beta Ltd\n2021,50,240\n2022,120,360\n\nPremiums\nYear,Acme,Beta "
     "Ltd\n2021,100,300\n2022,200,400"},
};

TEST(Layouts, AllGiveTheCleanTable) {
  for (const auto& [name, text] : kLayouts) {
    SCOPED_TRACE(name);
    const Reading reading = readPortfolio(parseSheet(text), nullptr, {});
    EXPECT_FALSE(reading.refusal) << reading.refusal->message;
    if (!reading.portfolio) continue;
    EXPECT_EQ(reading.portfolio->riskNames, (Texts{"Acme", "Beta Ltd"}));
    EXPECT_TRUE(near(reading.portfolio->ratio, {0.5, 0.6, 0.8, 0.9}, 1e-15));
    EXPECT_TRUE(near(reading.portfolio->weight, {100, 200, 300, 400}, 0));
  }
}

TEST(Layouts, TheTableOfThe1970PaperHasRisksAcross) {
  const Portfolio portfolio = read(
      "Vertrag:\th=1\t\th=2\t\n\tP\tX\tP\tX\nJahr:\t\t\t\t\nl=1\t5\t0.0\t14\t11.3\nl=2\t6\t4.2\t13\t25.0");
  EXPECT_EQ(portfolio.riskNames, (Texts{"h=1", "h=2"}));
  EXPECT_EQ(portfolio.weight, (Doubles{5, 6, 14, 13}));
}

TEST(Layouts, APivotsGrandTotalNamesNoRisk) {
  const Portfolio portfolio = read(
      "Sum of Losses\tColumn Labels\t\t\nRow Labels\t2021\t2022\tGrand Total\nA\t5\t6\t11\nB\t7\t2\t9\nGrand "
      "Total\t12\t8\t20");
  EXPECT_EQ(portfolio.riskNames, (Texts{"A", "B"}));
  EXPECT_EQ(portfolio.ratio, (Doubles{5, 6, 7, 2}));
}

TEST(Layouts, GermanCompoundsThatEndInSatzAreNoRates) {
  EXPECT_EQ(read("Kunde,Jahr,Schadenersatz,Umsatz\nA,2021,5,10\nB,2021,5,20").ratio, (Doubles{0.5, 0.25}));
}

TEST(Layouts, RatiosUnderTheNameOfAmountsAreQuestioned) {
  const Reading reading = readPortfolio(
      parseSheet("Client,Year,Loss,Premium\nA,2021,0.5,1000\nA,2022,0.9,1200\nB,2021,0.7,20000"), nullptr,
      {});
  ASSERT_EQ(reading.portfolio->warnings.size(), 1U);
  EXPECT_TRUE(mentions(reading.portfolio->warnings[0].message, "look like ratios"));
}

TEST(Layouts, RatiosAloneHaveWeightOne) {
  for (const char* text :
       {"Client,2021,2022,2023\nA,1.5,2.5,3.5\nB,4.5,5.5,6.5",
        "Year,A,B\n2021,1.5,4.5\n2022,2.5,5.5\n2023,3.5,6.5", "A,1.5,2.5,3.5\nB,4.5,5.5,6.5",
        "risk,ratio\nA,1.5\nB,4.5\nA,2.5\nA,3.5\nB,5.5\nB,6.5"}) {
    const Portfolio portfolio = read(text);
    EXPECT_EQ(portfolio.riskNames, (Texts{"A", "B"})) << text;
    EXPECT_EQ(portfolio.ratio, (Doubles{1.5, 2.5, 3.5, 4.5, 5.5, 6.5})) << text;
    EXPECT_EQ(portfolio.weight, Doubles(6, 1)) << text;
  }
}

TEST(Layouts, FilesAsBrokersSaveThem) {
  const Portfolio clean = read(fixture("pivot-blank-names.tsv"));
  ASSERT_EQ(clean.riskNames, (Texts{"Müller Transporte", "Acme", "007", "Café Sud", "NA"}));
  for (const char* name :
       {"excel-paste.tsv", "german.csv", "swiss.csv", "unicode-text.txt", "title-and-total.csv",
        "percent.csv", "wide.csv", "two-blocks.csv", "risks-across.tsv", "split-rows.csv"}) {
    const Portfolio portfolio = read(fixture(name));
    EXPECT_EQ(portfolio.riskNames, clean.riskNames) << name;
    EXPECT_TRUE(near(portfolio.ratio, clean.ratio, 1e-12)) << name;
    EXPECT_TRUE(near(portfolio.weight, clean.weight, 1e-6)) << name;
  }
}

TEST(Layouts, AGuessCanBeOverruled) {
  const std::string text = "Client,first,second\nA,10,4\nB,30,5";
  EXPECT_EQ(read(text, {.columns = {.loss = "first", .weight = "second"}}).ratio, (Doubles{2.5, 6}));
  EXPECT_EQ(read(text, {.columns = {.ratio = "second", .weight = "first"}}).weight, (Doubles{10, 30}));
  EXPECT_EQ(read(text, {.table = {.layout = Layout::PeriodsAcross}}).ratio, (Doubles{10, 4, 30, 5}));
  EXPECT_TRUE(mentions(refusalOf([&] { read(text, {.columns = {.risk = "Firm"}}); }).message,
                       "“Client”, “first”, “second”"));
}

}  // namespace
}  // namespace credence
