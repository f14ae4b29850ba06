#include "core/table/cells/shorthand.h"

#include <cmath>

#include "core/table/sheet/words.h"

namespace credence {

std::optional<WrittenNumber> parseShorthand(std::string_view text, char decimal) {
  constexpr std::size_t kLongest = 20;
  constexpr std::string_view kNoClaims =
      "noclaims noclaim nolosses nilclaims claimfree claimsfree lossfree keine keineschaden schadenfrei "
      "neant aucun aucune aucunsinistre nessuno nessunsinistro ninguno sinsiniestros nenhum semsinistros "
      "geen nihil geenschade schadevrij";
  if (text.empty() || text.size() > kLongest || isDigit(text.back())) return {};
  const std::size_t end = text.find_last_of("0123456789") + 1;
  if (isAmong(text, "-.-- -.- -,-- -,- –.–")) return WrittenNumber{0};  // no francs and no centimes
  if (end == 0) return isAmong(squeezed(text), kNoClaims) ? std::optional(WrittenNumber{0}) : std::nullopt;
  const std::string_view word = trimmed(text.substr(end));
  const double scale = isAmong(word, "k K") ? 1e3 : isAmong(word, "m M mn Mio Mio. million") ? 1e6 : 0;
  std::optional<WrittenNumber> number =
      scale > 0 ? parseEitherWay(text.substr(0, end), decimal) : std::nullopt;
  if (!number) return {};
  // "6m" may be months, and "1.250m" has a mark of either kind.
  const std::size_t mark = text.substr(0, end).find_last_of(".,");
  if (mark == std::string_view::npos ? word.size() == 1 && scale > 1e3 && number->currency.empty()
                                     : mark + 4 == end)
    return {};
  number->value = std::round(number->value * scale);
  return number;
}

}  // namespace credence
