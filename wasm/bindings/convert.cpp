#include "wasm/bindings/convert.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace credence::js {
namespace {

// Every refit returns the same names of risks, and making their strings anew takes longer than the fit.
constexpr std::size_t kWorthRemembering = 10'000;
std::size_t lastLongSize = 0;
std::vector<std::string> remembered;
val rememberedArray = val::undefined();

}  // namespace

std::vector<double> readNumbers(const val& from) {
  std::vector<double> numbers(from["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(numbers.size(), numbers.data())).call<void>("set", from);
  return numbers;
}

val writeNumbers(const std::vector<double>& numbers) {
  return val::module_property("numbersFrom")(
      val(emscripten::typed_memory_view(numbers.size(), numbers.data())));
}

val writeTexts(const std::vector<std::string>& texts) {
  if (texts.empty()) return val::array();
  if (texts == remembered) return rememberedArray.call<val>("slice");
  std::string joined;
  joined.reserve(std::accumulate(texts.begin(), texts.end(), texts.size(),
                                 [](std::size_t sum, const std::string& text) { return sum + text.size(); }));
  for (const std::string& text : texts) joined.append(text).push_back('\0');
  const auto* bytes = reinterpret_cast<const unsigned char*>(joined.data());
  val array = val::module_property("textsFrom")(val(emscripten::typed_memory_view(joined.size() - 1, bytes)));
  // Only at the second sight of so long a list, so that a single fit pays nothing for it.
  if (texts.size() >= kWorthRemembering && std::exchange(lastLongSize, texts.size()) == texts.size()) {
    remembered = texts;
    rememberedArray = array.call<val>("slice");
  }
  return array;
}

void forgetTexts() {
  lastLongSize = 0;
  remembered = std::vector<std::string>();
  rememberedArray = val::undefined();
}

val writeNumber(double number) { return std::isfinite(number) ? val(number + 0.0) : val::null(); }

int readInteger(const val& from) {
  constexpr double kBeyondEveryLimit = 2e9;
  return static_cast<int>(std::clamp(from.as<double>(), -kBeyondEveryLimit, kBeyondEveryLimit));
}

std::size_t indexAmong(const std::vector<std::string>& names, const val& name) {
  return std::find(names.begin(), names.end(), name.as<std::string>()) - names.begin();
}

std::vector<std::string> keysOf(const val& object) {
  return readAs<std::vector<std::string>>(val::global("Object").call<val>("keys", object));
}

}  // namespace credence::js
