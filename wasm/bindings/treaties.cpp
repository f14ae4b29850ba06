#include "core/methods/treaties.h"

#include "wasm/bindings/shared_fields.h"

namespace credence {

// The structures cross as columns, since each field of each object would cost a call to JavaScript.
struct StructureColumns {
  std::vector<std::string> name;
  std::vector<double> mean;
  std::vector<double> within;
  std::vector<double> between;
};

struct TreatyColumns {
  StructureColumns structure;
};

CREDENCE_FIELDS(StructureColumns, name, mean, within, between)
CREDENCE_FIELDS(TreatyColumns, structure)
CREDENCE_FIELDS(TreatyRisks, name, weight, mean, complement, credibility, premium)
CREDENCE_FIELDS(TreatiesResult, level, risks, balance, warnings)

namespace {

TreatiesResult treatiesFromColumns(const Portfolio& portfolio, const TreatyColumns& given) {
  const auto& [name, mean, within, between] = given.structure;
  TreatiesOptions options;
  options.structure.reserve(name.size());
  for (std::size_t i = 0; i < name.size(); ++i) options.structure[name[i]] = {mean[i], within[i], between[i]};
  return treaties(portfolio, options);
}

}  // namespace

EMSCRIPTEN_BINDINGS(treaties) { bindTableModel<treatiesFromColumns>("treaties"); }

}  // namespace credence
