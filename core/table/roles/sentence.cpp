#include "core/table/roles/sentence.h"

#include <algorithm>

#include "core/common/text.h"

namespace credence {
namespace {

class SentenceWriter {
 public:
  SentenceWriter(const Survey& survey, const Roles& roles)
      : survey_(survey), records_(survey.records), roles_(roles) {}

  void losses() {
    if (roles_.values.empty()) return say("", "No losses", ReadingPart::Losses);
    const bool counts = survey_.profiles[roles_.values[0]].meaning.sense == Sense::ClaimCount;
    const std::string kind = roles_.valueKind == ValueKind::Claim   ? "Single claims"
                             : roles_.valueKind == ValueKind::Ratio ? "Ratios"
                             : counts                               ? "Claim counts"
                                                                    : "Losses";
    const std::string names = netNames(roles_.values, roles_.deductions);
    const bool evident = folded(kind).starts_with(folded(names)) && names.size() + 2 >= kind.size();
    constexpr std::size_t kLongestTitle = 40;
    const bool titled = roles_.values.size() == 1 && survey_.profiles[roles_.values[0]].gathered &&
                        names.size() > kLongestTitle;
    say(evident ? "" : kind + " = ",
        evident                                              ? kind
        : titled || isWholeCrosstab(records_, roles_.values) ? "the table's figures"
                                                             : names,
        ReadingPart::Losses);
  }

  void weight(bool opens) {
    if (roles_.weight == kNone)
      return say(opens ? "" : ", ", "with no premium or exposure", ReadingPart::Weight);
    const bool ratios = roles_.valueKind == ValueKind::Ratio && !opens;
    say(opens    ? "over "
        : ratios ? ", weighted by "
                 : ", over ",
        netNames(roles_.weights(), roles_.weightDeductions), ReadingPart::Weight);
  }

  void keys(bool claims) {
    if (roles_.risk == kNone) {
      say(", for ", "one client", ReadingPart::Risk);
    } else {
      say(claims ? ", by " : ", for each ", name(roles_.risk), ReadingPart::Risk);
    }
    if (roles_.period == kNone) return say(", ", "with no period", ReadingPart::Period);
    say(roles_.risk != kNone ? " and "
        : claims             ? ", by "
                             : " and each ",
        name(roles_.period), ReadingPart::Period);
  }

  void valuation() {
    if (roles_.valuation == kNone) return;
    const bool cumulative = roles_.accrual == Accrual::Cumulative;
    say(", ", (cumulative ? "at the latest " : "added up over each ") + name(roles_.valuation),
        ReadingPart::Valuation);
  }

  void filters(const std::vector<RowFilter>& all) {
    for (const RowFilter& filter : all) {
      const std::string verb = filter.values.size() > 1 ? " is one of " : " is ";
      say(&filter == all.data() ? ", where " : " and ", filter.column + verb + listed(filter.values),
          ReadingPart::Filter);
    }
  }

  std::vector<Phrase> phrases;

 private:
  std::string netNames(const std::vector<std::uint32_t>& added,
                       const std::vector<std::uint32_t>& deducted) const {
    std::string names = joinedNames(records_, added);
    for (const std::uint32_t field : deducted) names += " − " + records_.fields[field].name;
    return names;
  }

  std::string name(std::uint32_t field) const {
    const Field& source = records_.fields[field];
    const bool key = field == roles_.risk || field == roles_.period || field == roles_.valuation;
    if (source.numbersRows()) return "row";
    // The corner of a triangle may speak of the years beside it.
    const bool misnamed = field == roles_.valuation && meaningOf(source.name).sense == Sense::OriginPeriod;
    if (!source.runsAcross() && !misnamed && (source.named || !key)) return source.name;
    const std::string role = field == roles_.risk ? "risk" : field == roles_.period ? "period" : "valuation";
    return role +
           (source.runsAcross() ? " across the top" : " in column " + columnLetter(source.sheetColumns[0]));
  }

  void say(std::string before, std::string text, ReadingPart part) {
    if (!before.empty()) phrases.push_back({std::move(before)});
    phrases.push_back({std::move(text), part});
  }

  const Survey& survey_;
  const Records& records_;
  const Roles& roles_;
};

}  // namespace

std::vector<Phrase> sentenceOf(const Survey& survey, const Roles& roles, const Brief& brief) {
  SentenceWriter writer(survey, roles);
  const bool claims = roles.valueKind == ValueKind::Claim;
  if (brief.kind != TableKind::Exposure) writer.losses();
  if (!claims) writer.weight(brief.kind == TableKind::Exposure);
  writer.keys(claims);
  writer.valuation();
  writer.filters(brief.arrangement.filter);
  return std::move(writer.phrases);
}

}  // namespace credence
