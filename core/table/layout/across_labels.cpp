#include "core/table/layout/across_labels.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/table/cells/part_remark.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/cells/vocabulary/money_words.h"
#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/cells/years_back.h"
#include "core/table/layout/bare_figures.h"
#include "core/table/layout/header_cells.h"

namespace credence {
namespace {

using Columns = std::vector<AcrossColumn>;

bool allDistinct(const std::vector<std::string_view>& values) {
  return std::set<std::string_view>(values.begin(), values.end()).size() == values.size();
}

// "Year" or "Column Labels" above the periods says nothing of what is measured.
std::string asMeasure(const std::string& label) {
  const Meaning meaning = meaningOf(label);
  return meaning.isTime() || meaning.namesRisks() ? "" : label;
}

// "YTD" is part of what is measured where several periods have it, and else a remark on its period.
class PeriodSplitter {
 public:
  PeriodSplitter(const std::vector<HeaderCell>& cells, bool remarks) : remarks_(remarks) {
    std::vector<std::string_view> labels;
    for (const HeaderCell& cell : cells) labels.insert(labels.end(), {cell.lower, cell.upper});
    const bool countsBack = remarks && countBack(labels);
    for (const HeaderCell& cell : cells) {
      for (const std::string* text : {&cell.lower, &cell.upper}) {
        const auto [found, isNew] = plain_.try_emplace(*text);
        if (!isNew) continue;
        // Older rules took "2025 (Jan-Aug)" for one month.
        const bool whole = remarks
                               ? countsBack && yearsBackIn(*text)
                               : text->find('-') != std::string::npos &&
                                     parsePlainPeriod(*text, {.remarks = false}) && !parsePlainPeriod(*text);
        found->second = whole ? LabelledPeriod{*text, ""} : splitLabelledPeriod(*text);
        if (found->second) ++uses_[found->second->label];
      }
    }
  }

  std::optional<LabelledPeriod> operator()(const std::string& text) const {
    const std::optional<LabelledPeriod>& plain = plain_.at(text);
    if (!remarks_ || !plain || plain->label.empty() || uses_.at(plain->label) > 1) return plain;
    std::optional<LabelledPeriod> remarked = splitLabelledPeriod(text, true);
    const auto others = uses_.find("");
    const bool amongBarePeriods = others != uses_.end() && others->second > 1;
    if (remarked && !remarked->label.empty() && amongBarePeriods && parseWithAnyRemark(text, {}) &&
        (!meaningOf(remarked->label).isMeasure() || squeezed(remarked->label).starts_with("est")))
      return LabelledPeriod{text, ""};
    return remarked;
  }

 private:
  bool remarks_;
  std::map<std::string, std::optional<LabelledPeriod>> plain_;
  std::map<std::string, int> uses_;
};

Columns periodColumns(const std::vector<HeaderCell>& cells, bool remarks) {
  const PeriodSplitter split(cells, remarks);
  Columns columns;
  for (const HeaderCell& cell : cells) {
    // A period whose figures cannot be read is still one of the series, and its cells are refused.
    if (!cell.figures && (!remarks || &cell == cells.data() || !isCalendarPeriod(cell.lower))) continue;
    if (const auto lower = split(cell.lower)) {
      const auto both =
          parseAnyPeriod(cell.upper) ? splitLabelledPeriod(cell.upper + " " + cell.lower) : std::nullopt;
      const LabelledPeriod& found = both ? *both : *lower;  // a year over its quarters
      const std::string measure = found.label.empty() && !both ? cell.upper : found.label;
      if (totalnessOf(measure) < Totalness::Bare)
        columns.push_back({cell.column, found.period, asMeasure(measure)});
    } else if (const auto upper = split(cell.upper)) {
      if (totalnessOf(cell.lower) >= Totalness::Bare || totalnessOf(upper->label) != Totalness::None)
        continue;
      columns.push_back({cell.column, upper->period, cell.lower});
    }
  }
  const auto isDated = [](const AcrossColumn& column) { return isCalendarPeriod(column.key); };
  const auto spansYears = [](const AcrossColumn& column) {
    return ideasOf(column.key).ideas.has(Idea::Years);
  };
  if (remarks && std::any_of(columns.begin(), columns.end(), spansYears) &&
      std::any_of(columns.begin(), columns.end(), isDated))
    std::erase_if(columns, spansYears);  // "5 years" adds up the others
  // A lone header that ends in a number, such as "Fire5", is no series.
  std::map<std::string, std::set<std::string>> keysOfMeasure;
  for (const AcrossColumn& column : columns) {
    const auto cell =
        std::lower_bound(cells.begin(), cells.end(), column.column,
                         [](const HeaderCell& each, std::uint32_t at) { return each.column < at; });
    if (cell->figures) keysOfMeasure[column.measure].insert(column.key);
  }
  std::erase_if(columns,
                [&](const AcrossColumn& column) { return keysOfMeasure[column.measure].size() < 2; });
  return columns;
}

// "Acme premium" or "Loss ratio Acme": the longest run of words at one end that other headers share.
Columns splitOffMeasures(const std::vector<HeaderCell>& cells) {
  for (const bool measureLast : {true, false}) {
    std::map<std::string, std::size_t> uses;
    std::vector<Columns> splits;
    for (const HeaderCell& cell : cells) {
      Columns& options = splits.emplace_back();
      const std::string& text = cell.lower;
      for (std::size_t at = text.find_first_of(" _."); at != std::string::npos;
           at = text.find_first_of(" _.", at + 1)) {
        const std::string front(trimmed(text.substr(0, at)));
        const std::string back(trimmed(text.substr(at + 1)));
        options.push_back({cell.column, measureLast ? front : back, measureLast ? back : front});
        ++uses[options.back().measure];
      }
      if (!measureLast) std::reverse(options.begin(), options.end());
    }
    Columns columns;
    for (const Columns& options : splits) {
      const AcrossColumn* best = nullptr;
      for (const AcrossColumn& option : options) {
        if (uses[option.measure] < 2 || !meaningOf(option.measure).isMeasure()) continue;
        if (best == nullptr || uses[option.measure] > uses[best->measure]) best = &option;
      }
      if (best != nullptr) columns.push_back(*best);
    }
    if (columns.size() == cells.size()) return columns;
  }
  return {};
}

Columns riskColumns(const std::vector<HeaderCell>& cells, bool chosen) {
  const auto most = [&](auto test) {
    return 2 * static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), test)) > cells.size();
  };
  const bool lowerMeasures = most([](const HeaderCell& cell) { return meaningOf(cell.lower).isMeasure(); });
  std::set<std::string> lowers;
  for (const HeaderCell& cell : cells) lowers.insert(cell.lower);
  const bool twoLines =
      lowers.size() < cells.size() && most([](const HeaderCell& cell) { return !cell.upper.empty(); });
  const bool namesAbove =
      twoLines && !most([](const HeaderCell& cell) { return meaningOf(cell.upper).isMeasure(); });
  if (lowerMeasures && !twoLines) {
    Columns split = splitOffMeasures(cells);
    if (!split.empty() || !chosen) return split;
  }
  Columns columns;
  for (const HeaderCell& cell : cells) {
    const std::string name = cell.lower.empty() ? "Column " + columnLetter(cell.column) : cell.lower;
    columns.push_back(namesAbove ? AcrossColumn{cell.column, cell.upper, cell.lower}
                                 : AcrossColumn{cell.column, name, asMeasure(cell.upper)});
  }
  return columns;
}

AcrossLabels kindOfSeries(const Columns& series, const std::vector<HeaderCell>& cells) {
  if (isCalendarPeriod(series[0].key)) return AcrossLabels::Calendar;
  const auto first = std::find_if(cells.begin(), cells.end(),
                                  [&](const HeaderCell& cell) { return cell.column == series[0].column; });
  const Meaning label = meaningOf(first->lower);
  const bool byMonths = series[0].key != "1" && series[0].key != "0" && series.size() > 2;
  if (label.sense == Sense::Valuation || meaningOf(first->upper).sense == Sense::Valuation)
    return AcrossLabels::NumberedAges;
  if (label.namesRisks() || label.sense == Sense::Group) return AcrossLabels::NumberedRisks;
  const auto measured = [&](const AcrossColumn& column) {
    return meaningOf(column.measure).isMeasure() &&
           (column.measure.size() > 1 || column.measure != series[0].measure);
  };
  if (std::any_of(series.begin(), series.end(), measured)) return AcrossLabels::NumberedMeasures;
  if (byMonths && isAmong(series[0].key, "3 6 12 15 18")) return AcrossLabels::NumberedAges;
  return series[0].measure.empty() ? AcrossLabels::Numbers : AcrossLabels::NumberedOther;
}

// A triangle's ages may also be written "0-12, 12-24" or "N, N+1".
Columns ageColumns(Columns series, const std::vector<HeaderCell>& cells) {
  Columns ranges;
  for (const HeaderCell& cell : cells) {
    const std::vector<std::string> words = wordsOf(cell.lower);
    const auto isAge = [&](std::size_t i) {
      return i < words.size() && isDigit(words[i][0]) && words[i].size() < 4;
    };
    if (cell.figures && isAge(0) && isAge(1) && !isAge(2)) ranges.push_back({cell.column, words[1], ""});
    const std::size_t next = &cell - cells.data() + 1;
    if (!series.empty() && next < cells.size() && cells[next].column == series[0].column &&
        squeezed(cells[next].lower) == squeezed(cell.lower) + "+1")
      series.insert(series.begin(), {cell.column, "0", series[0].measure});
  }
  if (ranges.size() > std::max<std::size_t>(series.size(), 2)) return ranges;
  for (AcrossColumn& column : series) {
    if (column.measure.size() < 3 || !meaningOf(column.measure).isMeasure()) column.measure.clear();
  }
  return series;
}

// "At end of year", "One year later", "Two years later".
Columns agesInWords(const std::vector<HeaderCell>& cells) {
  const auto later = [](const HeaderCell& cell) { return cell.figures && saysLater(cell.lower); };
  const auto first = std::find_if(cells.begin(), cells.end(), later);
  const auto end = std::find_if_not(first, cells.end(), later);
  if (end - first < 2 || first == cells.begin()) return {};
  Columns ages;
  for (auto cell = first - 1; cell != end; ++cell)
    ages.push_back({cell->column, std::to_string(ages.size()), ""});
  return ages;
}

class CrosstabFinder {
 public:
  CrosstabFinder(const Sheet& sheet, const Header& header, std::vector<HeaderCell> cells, bool chosen)
      : sheet_(sheet), header_(header), cells_(std::move(cells)), chosen_(chosen) {
    const Meaning second = cells_[1].meaning();
    if (cells_[0].figures && (cells_[0].meaning().isSpare() || cells_[0].lower.empty()) && second.isKnown() &&
        !second.isMeasure() && !splitLabelledPeriod(cells_[1].lower)) {
      stub_ = 1;
    }
    stubValues_ = firstValues(sheet, header, stub().column);
    std::copy_if(cells_.begin() + stub_ + 1, cells_.end(), std::back_inserter(figures_),
                 [](const HeaderCell& cell) { return cell.figures; });
    series_ = periodColumns(cells_, !header.olderRules);
    const std::optional<LabelledPeriod> corner = splitLabelledPeriod(stub().lower);
    genericNames_ =
        !series_.empty() && corner && corner->label == series_[0].measure &&
        isAmong(folded(corner->label), "v x var col column spalte colonne field unnamed");  // V1, V2
    if (genericNames_ && (!chosen || series_[0].column == stub().column)) series_.clear();
    if (!series_.empty()) labels_ = kindOfSeries(series_, cells_);
  }

  Across as(Layout layout) const {
    if (layout == Layout::RisksAcross) return risksAcross();
    if (layout == Layout::ValuationsAcross) return valuationsAcross();
    if (layout == Layout::MeasuresDown) return {layout, series_, labels_};
    return periodsAcross();
  }

  // A bare grid of figures, whose first column names nothing.
  Across asBareGrid(Layout layout) const {
    if (!unlabelled() || !onlyFigures() || layout == Layout::RisksAcross || layout == Layout::MeasuresDown ||
        stub_ > 0 || !startsWithFigures(sheet_, header_, cells_))
      return {};
    if (layout == Layout::PeriodsAcross)
      return {layout, unlabelledPeriods(sheet_, header_, cells_), AcrossLabels::Missing};
    Columns columns;
    for (const HeaderCell& cell : cells_)
      columns.push_back({cell.column, std::to_string(columns.size() + 1), ""});
    return {layout, std::move(columns), AcrossLabels::Missing};
  }

 private:
  const HeaderCell& stub() const { return cells_[stub_]; }
  bool onlyFigures() const { return figures_.size() + stub_ + 1 == cells_.size(); }
  bool unlabelled() const { return header_.row == kNone || genericNames_; }

  bool holdsPeriods(const HeaderCell& cell) const {
    return cell.meaning().isTime() || allCalendarPeriods(firstValues(sheet_, header_, cell.column));
  }

  // The 1970 paper heads its years with a line of their own, below the header.
  bool headedBelow() const {
    const std::uint32_t below = header_.firstBodyRow;
    return below < sheet_.rowCount() && sheet_.filledCells(below) == 1 &&
           meaningOf(sheet_.cell(below, stub().column)).isTime() &&
           !parseAnyPeriod(sheet_.cell(below, stub().column));
  }

  Across periodsAcross() const {
    if (headedBelow() && !chosen_) return {};
    if (!series_.empty()) {
      const bool ratingFactors = labels_ == AcrossLabels::NumberedOther && !allDistinct(stubValues_) &&
                                 sheet_.rowCount() > kRowsWorthUnpivoting;
      return {Layout::PeriodsAcross, ratingFactors && !chosen_ ? Columns() : series_, labels_};
    }
    const bool bareFigures = unlabelled() && figures_.size() > 2 && allDistinct(stubValues_) &&
                             (onlyFigures() || !stub().figures) &&
                             std::none_of(figures_.begin(), figures_.end(), [&](const HeaderCell& cell) {
                               return allCalendarPeriods(firstValues(sheet_, header_, cell.column));
                             });
    if (!chosen_ && !bareFigures) return {};
    return {Layout::PeriodsAcross, unlabelledPeriods(sheet_, header_, figures_), AcrossLabels::Missing};
  }

  Across risksAcross() const {
    const bool periodsDown =
        headedBelow() || holdsPeriods(stub()) || labels_ == AcrossLabels::NumberedRisks ||
        (!stubValues_.empty() && meaningOf(stubValues_[0]).isTime() && parseAnyPeriod(stubValues_[0]));
    const bool possible =
        periodsDown && allDistinct(stubValues_) && onlyFigures() && labels_ != AcrossLabels::Calendar;
    if (!chosen_ && !possible) return {};
    if (labels_ == AcrossLabels::NumberedMeasures && series_.size() == figures_.size() &&
        series_[0].measure != figures_[0].lower)
      return {Layout::RisksAcross, series_, labels_};  // P1, X1, P2, X2
    Columns risks = riskColumns(figures_, chosen_);
    const auto qualifies = [](const AcrossColumn& column) {
      return column.key.size() > 2 && onlyQualifies(column.key);
    };
    if (risks.size() < 2 || (!chosen_ && std::all_of(risks.begin(), risks.end(), qualifies))) return {};
    const AcrossLabels labels = unlabelled()                ? AcrossLabels::Missing
                                : !risks[0].measure.empty() ? AcrossLabels::NamedMeasures
                                : series_.size() + 1 >= risks.size() && !series_.empty()
                                    ? labels_
                                    : AcrossLabels::Names;
    return {Layout::RisksAcross, std::move(risks), labels};
  }

  Across valuationsAcross() const {
    if (Columns worded = agesInWords(cells_); !worded.empty())
      return {Layout::ValuationsAcross, std::move(worded), AcrossLabels::NumberedAges};
    Columns ages = ageColumns(series_, cells_);
    const AcrossLabels labels = !ages.empty() && series_.empty() ? AcrossLabels::NumberedOther : labels_;
    if (ages.empty() && (chosen_ || (unlabelled() && figures_.size() > 2)) && !figures_.empty()) {
      for (const HeaderCell& cell : figures_)
        ages.push_back({cell.column, std::to_string(ages.size() + 1), ""});
    }
    const auto originColumn = [&](const HeaderCell& cell) {
      return !ages.empty() && cell.column < ages[0].column && (holdsPeriods(cell) || cell.lower.empty());
    };
    if (!chosen_ && ages.size() < cells_.size() && std::none_of(cells_.begin(), cells_.end(), originColumn))
      return {};
    return {Layout::ValuationsAcross, std::move(ages), labels};
  }

  static constexpr std::uint32_t kRowsWorthUnpivoting = 5'000;

  const Sheet& sheet_;
  const Header& header_;
  std::vector<HeaderCell> cells_;
  bool chosen_;
  std::size_t stub_ = 0;  // the cell above the rows' names
  std::vector<std::string_view> stubValues_;
  std::vector<HeaderCell> figures_;
  Columns series_;
  AcrossLabels labels_ = AcrossLabels::Missing;
  bool genericNames_ = false;
};

}  // namespace

std::vector<Across> acrossCandidates(const Sheet& sheet, const Header& header, std::optional<Layout> chosen) {
  if (chosen == Layout::Long) return {};
  std::vector<HeaderCell> cells = headerCells(sheet, header);
  if (cells.size() < 3) return {};
  const CrosstabFinder finder(sheet, header, std::move(cells), chosen.has_value());
  std::vector<Across> found;
  for (const Layout layout :
       {Layout::PeriodsAcross, Layout::RisksAcross, Layout::ValuationsAcross, Layout::MeasuresDown}) {
    if (chosen && chosen != layout) continue;
    if (Across across = finder.as(layout); !across.columns.empty()) found.push_back(std::move(across));
    if (Across across = finder.asBareGrid(layout); !across.columns.empty())
      found.push_back(std::move(across));
  }
  return found;
}

}  // namespace credence
