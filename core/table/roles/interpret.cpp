#include "core/table/roles/interpret.h"

#include "core/table/layout/layout.h"
#include "core/table/roles/joint_scores.h"
#include "core/table/roles/own_ratio.h"
#include "core/table/roles/question.h"
#include "core/table/roles/scores.h"
#include "core/table/roles/unused_columns.h"

namespace credence {
namespace {

struct WeighedLayout {
  Survey survey;
  std::vector<WeighedRoles> readings;
  double score = 0;
};

// Best first. A layout that lacks a column which the user named is left out.
std::vector<WeighedLayout> weighLayouts(const Sheet& sheet, const Brief& brief,
                                        std::optional<Refusal>& refusal) {
  std::vector<WeighedLayout> layouts;
  for (Records& records : findLayouts(sheet, brief.arrangement)) {
    try {
      WeighedLayout layout{survey(std::move(records), brief.arrangement.filter, brief.decimal)};
      layout.readings = weighRoles(layout.survey, brief);
      if (layout.readings.empty()) continue;
      layout.score = layout.readings[0].score + (brief.arrangement.layout ? 0 : layoutScore(layout.survey));
      layouts.push_back(std::move(layout));
    } catch (Refusal& caught) {
      if (!refusal || caught.code != "unknown-column") refusal = std::move(caught);
    }
  }
  keepLikeliest(layouts, layouts.size());
  return layouts;
}

bool sameFields(const Records& a, const Records& b) {
  return a.size() == b.size() &&
         std::equal(a.fields.begin(), a.fields.end(), b.fields.begin(), b.fields.end(),
                    [](const Field& x, const Field& y) { return x.name == y.name; });
}

std::vector<Rival> rivalsOf(const std::vector<WeighedLayout>& layouts, const Brief& brief) {
  const WeighedLayout& best = layouts[0];
  const AcrossLabels labels = best.survey.records.labels;
  const bool byFigures =
      best.readings[0].valueGuessed && (labels == AcrossLabels::None || labels >= AcrossLabels::Names);
  std::vector<Rival> rivals;
  for (auto other = layouts.begin() + 1; other != layouts.end(); ++other) {
    // Rows that no header calls risks may be one client's premium and losses.
    const Roles& roles = other->readings[0].roles;
    const bool rowsOpen = other->survey.records.layout == Layout::MeasuresDown &&
                          best.readings[0].valueGuessed && roles.weight != kNone;
    const double margin = byFigures  ? score::kCloseWithoutHeader
                          : rowsOpen ? score::kCloseWithoutPanel
                                     : score::kClose;
    // "Claim 1", "Claim 2" rise by chance, but end on no diagonal.
    const bool mayBeNoTriangle =
        best.survey.records.layout == Layout::ValuationsAcross && labels == AcrossLabels::NumberedMeasures &&
        !best.readings[0].surelyTriangle && other->survey.records.layout == Layout::Long;
    const bool close = best.score - other->score < margin || mayBeNoTriangle;
    const bool usable = brief.kind == TableKind::Exposure || !roles.values.empty();
    if (!close || !usable || sameFields(best.survey.records, other->survey.records)) continue;
    // One layout stands twice where its first column may hold names or figures.
    const ReadingPart part = other->survey.records.layout != best.survey.records.layout ? ReadingPart::Layout
                             : roles.valuation == kNone                                 ? ReadingPart::Risk
                                                                                        : ReadingPart::Period;
    rivals.push_back({&other->survey, other->readings[0], {part}});
  }
  for (Rival& rival : rivalsIn(best.survey, best.readings, brief)) rivals.push_back(std::move(rival));
  return rivals;
}

// Units beside a plain premium are no rival to it, nor is a column that most losses lack. Nothing is where
// the sheet's own ratio confirms the losses and the premium.
bool isRuledOut(const Rival& rival, const WeighedRoles& best, bool confirmed) {
  const Roles& other = rival.reading.roles;
  if (best.roles.weight == kNone) return false;
  const auto repeatsUsed = [&](std::uint32_t field) {
    return !best.roles.uses(field) && isRunningTotal(*rival.survey, field);
  };
  const std::vector<std::uint32_t> weights = other.weights();
  if (std::any_of(other.values.begin(), other.values.end(), repeatsUsed) ||
      std::any_of(weights.begin(), weights.end(), repeatsUsed))
    return true;
  const Meaning& taken = rival.survey->profiles[best.roles.weight].meaning;
  if (!taken.isPremium() || best.weightGuessed || best.valueGuessed || best.valueSense > Sense::Paid)
    return false;
  const auto lacking = [&](const Roles& roles) {
    return shareWithoutVolume(lossesOf(*rival.survey, best.roles), weightsOf(*rival.survey, roles));
  };
  if (other.weight != kNone && lacking(other) > lacking(best.roles) + 0.5) return true;
  const Sense sense =
      other.weight == kNone ? Sense::Unknown : rival.survey->profiles[other.weight].meaning.sense;
  const bool lesser = sense == Sense::Exposure || sense == Sense::SumInsured ||
                      (taken.sense == Sense::EarnedPremium && sense == Sense::WrittenPremium);
  if (rival.differences[0] == ReadingPart::Weight && lesser) return true;
  return confirmed && best.valueSense < Sense::Paid && rival.differences[0] <= ReadingPart::Weight &&
         sense != Sense::EarnedPremium && other.valueKind != ValueKind::Claim;
}

}  // namespace

Interpretation interpret(const Sheet& sheet, const Brief& brief) {
  std::optional<Refusal> refusal;
  std::vector<WeighedLayout> layouts = weighLayouts(sheet, brief, refusal);
  if (!layouts.empty()) {
    WeighedLayout& best = layouts[0];
    const bool confirmed = preferAgreement(best.survey, brief, best.readings);
    std::vector<Rival> rivals = rivalsOf(layouts, brief);
    // Another survey numbers its fields differently, so the two readings cannot be compared.
    std::erase_if(rivals, [&](const Rival& rival) {
      return rival.survey == &best.survey && isRuledOut(rival, best.readings[0], confirmed);
    });
    std::vector<std::uint32_t> offered;
    for (const Rival& rival : rivals) {
      const Roles& roles = rival.reading.roles;
      if (rival.survey != &best.survey) continue;
      offered.insert(offered.end(), roles.values.begin(), roles.values.end());
      offered.push_back(roles.weight);
    }
    std::optional<Warning> question = questionAbout(best.survey, best.readings[0], rivals, brief);
    return {std::move(best.survey), best.readings[0], std::move(question), {}, std::move(offered)};
  }

  Brief open = brief;
  open.columns = {};
  open.arrangement.filter.clear();
  layouts = weighLayouts(sheet, open, refusal);
  if (layouts.empty())
    throw Refusal{"missing-column", "The table does not have this layout. Choose another one."};
  Interpretation found{std::move(layouts[0].survey), layouts[0].readings[0], {}, std::move(refusal)};
  try {
    givenRoles(found.survey.records, brief);  // so that the refusal lists the columns that are shown
  } catch (Refusal& caught) {
    found.refusal = std::move(caught);
  }
  if (!found.refusal)
    found.refusal = {"conflicting-columns",
                     "The columns that are named do not fit together. Name fewer of them."};
  return found;
}

}  // namespace credence
