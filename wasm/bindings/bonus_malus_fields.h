#pragma once

#include "core/bonus_malus/scale.h"
#include "wasm/bindings/shared_fields.h"

namespace credence {

CREDENCE_FIELDS(ScaleOptions, levels, start, down, up, transitions)

}  // namespace credence
