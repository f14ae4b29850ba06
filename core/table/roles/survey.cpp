#include "core/table/roles/survey.h"

#include <algorithm>
#include <numeric>

#include "core/table/cells/vocabulary/row_words.h"
#include "core/table/roles/settle_senses.h"

namespace credence {
namespace {

// Runs of neighbours from all over the table, so that a table sorted by year shows several years.
Sample spreadOver(std::size_t count, std::size_t size, std::size_t line) {
  constexpr std::size_t kRuns = 4;
  Sample sample(std::min(size, count));
  std::iota(sample.begin(), sample.end(), 0);
  const std::size_t run = size / kRuns / line * line;
  if (count <= size || run == 0) return sample;
  sample.resize(kRuns * run);
  const std::size_t gap = (count - sample.size()) / (kRuns - 1) / line * line;
  for (std::size_t i = 0; i < sample.size(); ++i) sample[i] += i / run * gap;
  return sample;
}

Sample passing(const Records& records, const std::vector<RowFilter>& filters) {
  Sample kept(records.size());
  std::iota(kept.begin(), kept.end(), 0);
  for (const RowFilter& filter : filters) {
    const Field& field = records.fields[fieldNamed(records, filter.column, "filter.column")];
    std::erase_if(kept, [&](std::uint32_t record) {
      return std::none_of(filter.values.begin(), filter.values.end(), [&](const std::string& value) {
        return trimmed(value) == records.text(field, record);
      });
    });
  }
  return kept;
}

Sample sampleOf(const Records& records, const std::vector<RowFilter>& filters) {
  const Sample kept = filters.empty() ? Sample() : passing(records, filters);
  // Blanks under a pivot table's names would pass too, so a filter that keeps few rows says little.
  constexpr std::size_t kLeast = 4;
  if (kept.size() < kLeast) return spreadOver(records.size(), sampleSize(records), records.fields[0].repeat);
  Sample sample = spreadOver(kept.size(), sampleSize(records), 1);
  for (std::uint32_t& record : sample) record = kept[record];
  return sample;
}

// In a short table, one line of totals would hide how its columns behave.
void dropTotalsFrom(Sample& sample, const Records& records) {
  constexpr std::size_t kShort = 200;
  constexpr std::ptrdiff_t kLabelColumns = 2;
  if (records.layout != Layout::Long || records.size() > kShort) return;
  const auto isTotal = [&](std::uint32_t record) {
    const auto first = records.fields.begin();
    return std::any_of(
        first, first + std::min(std::ssize(records.fields), kLabelColumns), [&](const Field& field) {
          const std::string_view label = records.text(field, record);
          const Ideas ideas = mayNameTotal(label) ? ideasOf(label).ideas : Ideas();
          return (totalnessOf(label) != Totalness::None || ideas.has(Idea::Average)) &&
                 !ideas.anyOf(
                     {Idea::Premium, Idea::Loss, Idea::Claims, Idea::Incurred, Idea::Paid, Idea::Amount});
        });
  };
  Sample rest = sample;
  std::erase_if(rest, isTotal);
  if (rest.size() > 2 && 2 * rest.size() > sample.size()) sample = std::move(rest);
}

// What adds up losses is losses, whatever its header says. Where all its parts are understood, they serve.
void settleTotal(Meaning& total, const SumRelation& sum, const std::vector<FieldProfile>& profiles) {
  std::size_t losses = 0;
  bool reserves = false;
  bool payments = false;
  for (const std::uint32_t field : sum.parts) {
    const Meaning& part = profiles[field].meaning;
    const bool mayBeLosses = part.sense == Sense::SideLoss &&
                             !part.ideas.anyOf({Idea::Side, Idea::Apart, Idea::Count, Idea::Number});
    if (part.isKnown() && !part.isLossAmount() && !mayBeLosses) return;
    losses += part.isLossAmount() ? 1 : 0;
    reserves = reserves || part.sense == Sense::Outstanding || part.sense == Sense::Incurred;
    payments = payments || part.sense == Sense::Paid;
  }
  // A title such as "Outstanding" may seem to reach over the "Total" beside it.
  const bool misnamed = reserves && payments && total.ideas.has(Idea::Total) &&
                        (total.sense == Sense::Outstanding || total.sense == Sense::Paid);
  if (misnamed || (losses == sum.parts.size() ? total.isVolume() : reserves && !total.isKnown()))
    total.sense = Sense::Incurred;
}

}  // namespace

Survey survey(Records records, const std::vector<RowFilter>& filters,
              const std::optional<std::string>& decimal) {
  Survey found{.records = std::move(records)};
  found.sample = sampleOf(found.records, filters);
  dropTotalsFrom(found.sample, found.records);
  found.profiles = profileFields(found.records, found.sample, decimal);
  settleSenses(found.profiles);
  found.relations = findRelations(found.profiles);
  for (const SumRelation& sum : found.relations.sums)
    settleTotal(found.profiles[sum.total].meaning, sum, found.profiles);
  return found;
}

}  // namespace credence
