#include "core/table/layout/gather.h"

#include <algorithm>
#include <map>
#include <unordered_map>

#include "core/common/text.h"
#include "core/table/cells/label_index.h"
#include "core/table/cells/number.h"
#include "core/table/cells/vocabulary/meaning.h"
#include "core/table/sheet/limits.h"

namespace credence {
namespace {

// Gathers the blocks' cells by line (a row name), key (a label across) and measure.
class Gatherer {
 public:
  Gatherer(Records& records, const Header& header, const std::vector<Block>& blocks,
           std::uint32_t measureColumn)
      : records_(records),
        sheet_(*records.sheet),
        severalBlocks_(blocks.size() > 1),
        joins_(severalBlocks_ || measureColumn != kNone),
        measureColumn_(measureColumn) {
    for (const Block& block : blocks) {
      for (const AcrossColumn& column : block.columns) {
        if (!keyIndex_.emplace(column.key, keys_.across.size()).second) continue;
        keys_.across.push_back(column.key);
        keys_.gathered.push_back({header.row == kNone ? block.rows[0] : header.row, column.column});
      }
    }
    keys_.name = records.layout == Layout::RisksAcross        ? "Risks across"
                 : records.layout == Layout::ValuationsAcross ? "Valuations across"
                                                              : "Periods across";
    for (const std::uint32_t column : stubsOf(blocks[0])) {
      std::string name = header.label(sheet_, column);
      if (name.empty()) name = header.upperLabel(sheet_, column);
      const bool named = !name.empty() && name != blocks[0].title;
      stubs_.push_back({.name = named ? name : "Column " + columnLetter(column),
                        .sheetColumns = {column},
                        .repeat = static_cast<std::uint32_t>(keys_.across.size()),
                        .named = named && !namesWhatRunsAcross(name, blocks[0], column)});
    }
  }

  void add(const Block& block) {
    const std::vector<std::uint32_t> stubs = stubsOf(block);
    const std::string title = titleFor(block, stubs);
    std::vector<CellAt> names(stubs.size());
    std::map<std::string_view, std::size_t> patternOfTitle;
    forEachInBatches(block.rows.size(), [&](std::size_t r) {
      const std::uint32_t row = block.rows[r];
      for (std::size_t i = 0; i < stubs.size(); ++i) {
        if (measureColumn_ == kNone || !sheet_.cell(row, stubs[i]).empty()) names[i] = {row, stubs[i]};
      }
      if (!joins_ && r > 0) {  // its cells lie below those of the first row
        addLine(names, row);
        return;
      }
      const std::string_view rowTitle = measureColumn_ == kNone ? title : sheet_.cell(row, measureColumn_);
      const auto [pattern, isNew] = patternOfTitle.try_emplace(rowTitle, patterns_.size());
      if (isNew) patterns_.push_back(placesFor(block, nameOfMeasure(block, rowTitle)));
      placed_.push_back({row, lineFor(names, row, patterns_[pattern->second][0].field), pattern->second});
    });
  }

  void finish() {
    const std::size_t width = keys_.across.size();
    requireRoom(measures_.size(), 1.0 * lineRows_.size() * width);
    records_.rows.resize(lineRows_.size() * width);
    for (std::size_t line = 0; line < lineRows_.size(); ++line)
      std::fill_n(&records_.rows[line * width], width, lineRows_[line]);
    for (Field& measure : measures_) {
      measure.alongRows = !joins_;
      measure.gathered.resize(joins_ ? records_.size() : width);
    }
    for (const auto& [row, line, pattern] : placed_) {
      for (const auto& [field, key, column] : patterns_[pattern])
        measures_[field].gathered[line * width + key] = {row, column};
    }
    if (stubs_.empty() && !joins_ && records_.size() > keys_.across.size()) stubs_.push_back(rowNumbers());
    records_.fields = std::move(stubs_);
    records_.fields.push_back(std::move(keys_));
    for (Field& measure : measures_) records_.fields.push_back(std::move(measure));
  }

 private:
  // Where the cell in one column of a row belongs.
  struct Place {
    std::size_t field;
    std::size_t key;
    std::uint32_t column;
  };

  struct PlacedRow {
    std::uint32_t row;
    std::size_t line;
    std::size_t pattern;
  };

  // "Year" in the corner, with the years beside it and names below it.
  bool namesWhatRunsAcross(const std::string& name, const Block& block, std::uint32_t column) const {
    const std::set<std::string_view> values = valuesIn(sheet_, block, column);
    return records_.layout == Layout::PeriodsAcross && meaningOf(name).isTime() &&
           std::none_of(values.begin(), values.end(),
                        [](auto value) { return splitLabelledPeriod(value).has_value(); });
  }

  Field rowNumbers() const {
    Field field{.name = "Row", .repeat = static_cast<std::uint32_t>(keys_.across.size()), .named = false};
    for (std::size_t i = 0; i < records_.size(); i += field.repeat) {
      field.gathered.push_back({records_.rows[i], keys_.gathered[0].column});
      field.rowNumbers.push_back(std::to_string(field.gathered.size()));
    }
    return field;
  }

  std::vector<std::uint32_t> stubsOf(const Block& block) const {
    std::vector<std::uint32_t> stubs = block.stubColumns;
    std::erase(stubs, measureColumn_);
    return stubs;
  }

  // Blocks are joined by the first stub and by any further ones of text; a row's total would never match.
  std::uint32_t joinKey(const std::vector<CellAt>& names) {
    std::uint32_t key = 0;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string_view name = sheet_.cell(names[i].row, names[i].column);
      if ((i == 0 && names[0].column < keys_.gathered[0].column) || (!name.empty() && !looksNumeric(name)))
        key = names_.extended(key, name);
    }
    while (lineOfName_.size() <= key) lineOfName_.push_back(kNone);
    return key;
  }

  // An untitled block that repeats names measures something else; one with new names goes on with the last.
  std::string titleFor(const Block& block, const std::vector<std::uint32_t>& stubs) {
    std::vector<CellAt> names;
    names.reserve(stubs.size());
    for (const std::uint32_t column : stubs) names.push_back({block.rows[0], column});
    if (!block.title.empty()) {
      lastTitle_ = block.title;
    } else if (const std::uint32_t key = joinKey(names); lineOfName_[key] != kNone) {
      lastTitle_ = "";
      ++untitledBlocks_;
    }
    return lastTitle_;
  }

  // "Gross" says little without the title of its block.
  std::string nameOfMeasure(const Block& block, std::string_view label) const {
    const bool qualifies = severalBlocks_ && records_.layout == Layout::MeasuresDown &&
                           !block.title.empty() && !meaningOf(label).isMeasure();
    return (qualifies ? block.title + " " : "") + std::string(label);
  }

  std::vector<Place> placesFor(const Block& block, const std::string& title) {
    std::map<std::pair<std::string, std::string>, int> seen;
    std::vector<Place> places;
    for (const AcrossColumn& column : block.columns) {
      const bool titled = column.measure.empty() || records_.layout == Layout::MeasuresDown;
      const std::string& label = titled ? title : column.measure;
      const int number = ++seen[{column.measure, column.key}] + (label.empty() ? untitledBlocks_ : 0);
      const std::string name =
          (label.empty() ? "Values" : label) + (number > 1 ? " " + std::to_string(number) : "");
      auto found = std::find_if(measures_.begin(), measures_.end(),
                                [&](const Field& field) { return squeezed(field.name) == squeezed(name); });
      if (found == measures_.end()) {
        requireRoom(measures_.size() + 1, 1.0 * lineRows_.size() * keys_.across.size());
        filled_.emplace_back();
        found = measures_.insert(found, {.name = name, .named = !label.empty() && number == 1});
      }
      found->sheetColumns.push_back(column.column);
      places.push_back(
          {static_cast<std::size_t>(found - measures_.begin()), keyIndex_[column.key], column.column});
    }
    return places;
  }

  std::size_t lineFor(const std::vector<CellAt>& names, std::uint32_t row, std::size_t field) {
    const std::uint32_t key = joinKey(names);
    std::uint32_t& line = lineOfName_[key];
    std::vector<bool>& filled = filled_[field];
    if (line == kNone || (line < filled.size() && filled[line])) {  // a new name, or one that stands twice
      line = lineRows_.size();
      addLine(names, row);
    }
    while (filled.size() <= line) filled.push_back(false);
    filled[line] = true;
    return line;
  }

  void addLine(const std::vector<CellAt>& names, std::uint32_t row) {
    for (std::size_t i = 0; i < stubs_.size(); ++i)
      stubs_[i].gathered.push_back(i < names.size() ? names[i] : CellAt{});
    lineRows_.push_back(row);
  }

  static void requireRoom(std::size_t measures, double records) {
    constexpr std::size_t kMostMeasures = 8;
    if (records <= kMostRows && measures * records <= kMostMeasures * kMostRows) return;
    throw Refusal{"too-large", "With one row for each client and period, the table would pass the limit of " +
                                   counted(kMostRows, "row") + ". Split it, or leave out some periods."};
  }

  Records& records_;
  const Sheet& sheet_;
  bool severalBlocks_;
  bool joins_;
  std::uint32_t measureColumn_;
  std::vector<Field> stubs_;
  Field keys_;
  std::vector<Field> measures_;
  std::unordered_map<std::string, std::size_t> keyIndex_;
  std::vector<std::uint32_t> lineRows_;
  std::vector<std::vector<Place>> patterns_;
  std::vector<PlacedRow> placed_;
  KeyIndex names_;
  std::vector<std::uint32_t> lineOfName_;
  std::vector<std::vector<bool>> filled_;  // by measure and line
  std::string lastTitle_;
  int untitledBlocks_ = 0;
};

}  // namespace

void gather(const Header& header, const std::vector<Block>& blocks, std::uint32_t measureColumn,
            Records& records) {
  Gatherer gatherer(records, header, blocks, measureColumn);
  for (const Block& block : blocks) gatherer.add(block);
  gatherer.finish();
}

}  // namespace credence
