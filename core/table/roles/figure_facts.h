#pragma once

#include <cstdint>
#include <vector>

#include "core/table/roles/field_profile.h"

// How figures behave, alone and beside others. Each list has one entry for each record of the sample.
namespace credence {

using Numbers = std::vector<double>;
using Histories = std::vector<std::vector<std::uint32_t>>;

// The mean relative change from one of a risk's records to the next; undefined where there are too few.
double roughness(const Numbers& figures, const Codes& risks);

// The median of the same change from one record to the next, so that a change of risk counts for little.
double typicalStep(const Numbers& figures);

inline constexpr double kJumps = 0.12;  // losses take larger steps than this, and volumes smaller ones

// From −1, where the figures are plainly unmoved by the volume, to 1, where they grow with it as amounts do.
double growthWith(const Numbers& figures, const Numbers& volumes);

// The share of the records with a loss that have no volume.
double shareWithoutVolume(const Numbers& losses, const Numbers& volumes);

double sumOf(const Numbers& figures);

// Half a unit of the last decimal that the figures show.
double roundingOf(const Numbers& figures);

// The share of the records in which `part` is larger than `whole`.
double shareAbove(const Numbers& part, const Numbers& whole);

// Is `open` near 0 beside `paid` in the oldest periods, and a large part of their sum in the latest?
bool growsLikeReserves(const Numbers& open, const Numbers& paid, const Numbers& times);

// From one valuation to the next.
struct Steps {
  double count = 0;
  double falls = 0;  // by more than a review of reserves would explain
  double repeats = 0;
};

Steps stepsOf(const Numbers& figures, const Histories& histories, const Codes& valuations);

}  // namespace credence
