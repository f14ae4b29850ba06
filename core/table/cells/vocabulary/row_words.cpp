#include "core/table/cells/vocabulary/row_words.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "core/table/sheet/words.h"

namespace credence {

Totalness totalnessOf(std::string_view label) {
  if (!mayNameTotal(label)) return Totalness::None;
  constexpr std::string_view kTotalWords =
      "total totals totale totaux sum summe somme gesamt insgesamt ergebnis subtotal zwischensumme "
      "teilergebnis totali subtotale somma totales suma totais soma totaal subtotaal";
  const std::vector<std::string> words = wordsOf(label);
  const std::string together = std::accumulate(words.begin(), words.end(), std::string());
  const auto isTotalWord = [&](const std::string& word) { return isAmong(word, kTotalWords); };
  if (isAmong(together,
              "grandtotal subtotal gesamtergebnis gesamtsumme gesamttotal zwischensumme zwischentotal "
              "totalgeneral soustotal overalltotal portfoliototal totalportfolio allyears alllines "
              "allperiods allsections allclasses "
              "totalegenerale totalecomplessivo totalgeral eindtotaal")) {
    return Totalness::Surely;
  }
  if (isTotalWord(together) || isAmong(together,
                                       "all alle cumul overall average mean mittelwert durchschnitt moyenne "
                                       "ensemble promedio gemiddelde")) {
    return Totalness::Bare;
  }
  const bool ofAll = words.size() == 2 && isAmong(words[0], "all alle tous toutes tutti tutte todos todas");
  return ofAll || std::any_of(words.begin(), words.end(), isTotalWord) ? Totalness::Partly : Totalness::None;
}

bool readsLikeNote(std::string_view text) {
  if (text.empty()) return false;
  if (text.find(':') != std::string_view::npos || text.find_first_of("*#(") == 0) return true;
  const std::vector<std::string> words = wordsOf(text);
  return words.size() >= 5 ||
         (!words.empty() &&
          isAmong(words[0],
                  "source note notes quelle hinweis stand remarque generated exported "
                  "printed prepared page seite end confidential fonte fuente nota notas bron opmerking"));
}

}  // namespace credence
