#pragma once

#include <functional>

#include "core/common/refusal.h"
#include "wasm/bindings/convert.h"

namespace credence {

CREDENCE_FIELDS(Refusal, code, message, value, row, column, option)
CREDENCE_FIELDS(Warning, code, message)

// Gives {result} or {refusal}. No exception may leave the module: it would lose its message and leak stack.
js::val outcomeOf(const std::function<js::val()>& work);

}  // namespace credence
