#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "core/common/sorting.h"
#include "core/table/roles/figure_facts.h"
#include "core/table/roles/roles.h"
#include "core/table/roles/survey.h"

// The columns that could play each role, scored each by itself.
namespace credence {

struct Candidate {
  std::uint32_t field = kNone;
  double score = 0;
  bool guessed = false;  // no header says so
};

struct ValueCandidate {
  std::vector<std::uint32_t> fields;  // added up
  ValueKind kind = ValueKind::Loss;
  Sense sense = Sense::Unknown;
  double score = 0;
  bool guessed = false;
  Numbers numbers;

  // A guess that adds to named losses gains nothing by behaving like them.
  bool restsOnFigures() const { return guessed && (fields.size() < 2 || !Meaning{sense}.isLossAmount()); }
};

struct KeyCandidates {
  std::vector<Candidate> risks;
  std::vector<Candidate> periods;
  std::vector<Candidate> valuations;
};

// A role that is given has that one candidate. One that the layout cannot give has none.
KeyCandidates keyCandidates(const Survey& survey, const Brief& brief, const Roles& given);
std::vector<Candidate> weightCandidates(const Survey& survey, const Brief& brief, const Roles& given);

// `period` is the likeliest, by which reserves are told from payments.
std::vector<ValueCandidate> valueCandidates(const Survey& survey, const Brief& brief, const Roles& given,
                                            std::uint32_t period);

// What a header's further words add, and the column's place.
double qualifierScore(const Survey& survey, std::uint32_t field);

// As its header says, it adds up another column from the first row to the last. A triangle starts anew.
bool isRunningTotal(const Survey& survey, std::uint32_t field);

// What speaks against a column as any kind of figures.
double figureScore(const FieldProfile& profile);

// Figures under an unknown header that nothing speaks against as amounts.
bool seemsMoney(const Survey& survey, std::uint32_t field);

// Drops what can never be, and all but the `most` likeliest.
template <class Scored>
void keepLikeliest(std::vector<Scored>& candidates, std::size_t most) {
  std::erase_if(candidates, [](const Scored& each) { return !std::isfinite(each.score); });
  stableSort(candidates, [](const Scored& a, const Scored& b) { return a.score > b.score; });
  candidates.resize(std::min(candidates.size(), most));
}

}  // namespace credence
