#include "wasm/bindings/outcome.h"

#include <new>
#include <stdexcept>

#include "core/common/progress.h"

namespace credence {

js::val outcomeOf(const std::function<js::val()>& work) {
  progressListener = [](double done) { js::val::module_property("reportProgress")(done); };
  js::val outcome = js::val::object();
  const auto refuse = [&](const Refusal& refusal) { outcome.set("refusal", js::write(refusal)); };
  try {
    outcome.set("result", work());
  } catch (const Refusal& refusal) {
    refuse(refusal);
  } catch (const std::bad_alloc&) {
    refuse({"out-of-memory", "There is not enough memory for this. Try fewer rows or a smaller size."});
  } catch (const std::exception& error) {
    refuse({"internal",
            std::string("Credence has a fault of its own here (") + error.what() + "). Please report it."});
  }
  return outcome;
}

}  // namespace credence
