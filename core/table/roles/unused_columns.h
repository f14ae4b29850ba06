#pragma once

#include <cstdint>

#include "core/table/roles/figure_facts.h"
#include "core/table/roles/weigh.h"

namespace credence {

// For each sampled record. An empty cell counts as 0.
Numbers addedUp(const Survey& survey, const std::vector<std::uint32_t>& fields);

// Each sampled record's weight under a reading.
Numbers weightsOf(const Survey& survey, const Roles& roles);

// Each sampled record's losses under a reading, as amounts where there is a weight.
Numbers lossesOf(const Survey& survey, const Roles& roles);

// What the columns that a reading leaves aside look like. Those that look like a role are asked about.
class UnusedColumns {
 public:
  UnusedColumns(const Survey& survey, const WeighedRoles& reading);

  // A part of the losses, their count, or a quotient that follows from them.
  bool isExplained(std::uint32_t field) const;

  // A part of the premium, or the same share of it in every row, as a tax or a commission is.
  bool goesWithPremium(std::uint32_t field) const;

  // It is what the losses of several columns come to. The relations know only of short sums.
  bool repeatsLosses(std::uint32_t field) const;

  // The premium of another section than the one that is priced.
  bool coversOtherLosses(std::uint32_t field) const;

  // It jumps within a risk, or is often 0, where a rating factor or a volume would be steady.
  bool movesLikeLosses(std::uint32_t field) const;

  bool looksLikeLosses(std::uint32_t field) const;
  bool looksLikeVolume(std::uint32_t field) const;
  bool looksLikeRisks(std::uint32_t field) const;

 private:
  bool contradictsLosses(std::uint32_t field) const;

  const Survey& survey_;
  const std::vector<FieldProfile>& profiles_;
  const WeighedRoles& reading_;
  const Roles& roles_;
  Numbers losses_;
};

}  // namespace credence
