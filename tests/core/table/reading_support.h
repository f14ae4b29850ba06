#pragma once

#include "tests/core/support.h"

namespace credence {

inline Reading readingOf(const std::string& text, const ReadOptions& options = {}) {
  return readPortfolio(parseSheet(text), nullptr, options);
}

inline Texts labelsOf(const Reading& reading) {
  Texts labels;
  for (const Choice& choice : reading.table.question.value_or(Warning()).choices)
    labels.push_back(choice.label);
  return labels;
}

}  // namespace credence
