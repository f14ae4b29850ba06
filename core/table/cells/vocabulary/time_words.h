#pragma once

#include <string_view>

// Words for how much of a period has run. A term of several words is written without its spaces.
namespace credence {

inline constexpr std::string_view kSoFar =
    "ytd td todate yeartodate sofar part partial partyear partialyear incomplete current currentyear running "
    "inprogress ongoing laufend laufendesjahr lfd lfdjahr bisher bisdato bisheute unterjahrig anteilig "
    "teiljahr rumpfjahr encours partiel partielle acejour adate incorso parziale adoggi encurso parcial "
    "alafecha emcurso lopend totnutoe totheden";
inline constexpr std::string_view kMonthWords =
    "m mo mos mon mth mths mnth mnths month months mt mte monat monate monaten mois mese mesi mes meses "
    "maand maanden mnd";
inline constexpr std::string_view kAsAt =
    "asat asof ason valued valuedat valuation valuationdate evaluated evaluationdate evaluatedat stand "
    "stichtag per arrete arretee arretes situation valutazione fechadecorte peildatum";
inline constexpr std::string_view kUntil = "to thru through until till upto bis au al ate tot hasta jusquau";

// Any words beside a period that could mean that it has not ended, such as "policy started in May".
bool mayMeanPart(std::string_view remark);

// The same for a heading or a note, whose weaker words count only if it names this period or the current one.
bool mentionsPartOf(std::string_view period, std::string_view note);

// "Figures to the end of May". "Years to 31 March" are whole ones.
bool stopsAtDate(std::string_view note);

bool saysAsAt(std::string_view note);

// "Policy extended to 31 March".
bool saysExtended(std::string_view remark);

// The 5 of "only five months into the year" or "7 months to run"; 0 for none, a whole year or two years and
// more.
double monthsCountedIn(std::string_view remark);

}  // namespace credence
