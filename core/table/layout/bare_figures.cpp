#include "core/table/layout/bare_figures.h"

#include <algorithm>
#include <cmath>

#include "core/table/cells/number.h"

namespace credence {
namespace {

// As a power of ten.
double typicalSize(const Sheet& sheet, const Header& header, std::uint32_t column) {
  std::vector<double> sizes;
  for (const std::string_view value : firstValues(sheet, header, column)) {
    const auto number = parseEitherWay(value);
    if (number && number->value != 0) sizes.push_back(std::log10(std::abs(number->value)));
  }
  std::sort(sizes.begin(), sizes.end());
  return sizes.empty() ? 0 : sizes[sizes.size() / 2];
}

}  // namespace

std::vector<AcrossColumn> unlabelledPeriods(const Sheet& sheet, const Header& header,
                                            const std::vector<HeaderCell>& cells) {
  const std::size_t half = cells.size() / 2;
  const auto twoKinds = [&](std::size_t step, std::size_t offset) {
    for (std::size_t i = 0; i < half; ++i) {
      const double a = typicalSize(sheet, header, cells[i * step].column);
      if (std::abs(a - typicalSize(sheet, header, cells[i * step + offset].column)) < 1) return false;
    }
    return cells.size() % 2 == 0 && half > 1;
  };
  const bool halves = twoKinds(1, half) && !twoKinds(2, 1);
  const bool pairs = !halves && twoKinds(2, 1);
  std::vector<AcrossColumn> columns;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    columns.push_back({cells[i].column, std::to_string(1 + (halves ? i % half : pairs ? i / 2 : i)), ""});
  }
  return columns;
}

bool startsWithFigures(const Sheet& sheet, const Header& header, const std::vector<HeaderCell>& cells) {
  const std::vector<std::string_view> texts = firstValues(sheet, header, cells[0].column);
  if (!cells[0].figures || texts.size() < 2 || allCalendarPeriods(texts)) return false;
  std::vector<double> numbers;
  numbers.reserve(texts.size());
  for (const std::string_view text : texts)
    numbers.push_back(parseEitherWay(text).value_or(WrittenNumber()).value);
  if (isStaircase(sheet, header.firstBodyRow, cells.size())) return numbers[1] != numbers[0] + 1;

  const bool whole = std::all_of(numbers.begin(), numbers.end(), [](double n) { return n == std::floor(n); });
  const double size = typicalSize(sheet, header, cells[0].column);
  const std::size_t alike = std::count_if(cells.begin(), cells.end(), [&](const HeaderCell& cell) {
    return std::abs(typicalSize(sheet, header, cell.column) - size) < 0.5;
  });
  return 2 * alike >= cells.size() && (!whole || !std::is_sorted(numbers.begin(), numbers.end()));
}

}  // namespace credence
