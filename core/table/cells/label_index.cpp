#include "core/table/cells/label_index.h"

#include <bit>

namespace credence {
namespace {

constexpr std::size_t kBytesInKey = 8;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;

std::uint64_t keyOf(std::string_view text) {
  const std::uint64_t base = text.size() <= kBytesInKey ? 256 : kGoldenRatio;
  std::uint64_t key = 0;
  for (const char c : text) key = key * base + static_cast<unsigned char>(c);
  return key;
}

}  // namespace

LabelIndex::LabelIndex() : slots_(64) { add(""); }

std::size_t LabelIndex::homeOf(std::uint64_t key) const {
  return (key ^ key >> 32U) * kGoldenRatio >> (64 - std::countr_zero(slots_.size()));
}

std::size_t LabelIndex::slotOf(std::string_view text, std::uint64_t key) const {
  const auto holdsText = [&](const Slot& slot) {
    return slot.key == key && slot.size == text.size() &&
           (text.size() <= kBytesInKey || sameText(texts_[slot.label], text));
  };
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = homeOf(key);
  while (slots_[at].label != kNone && !holdsText(slots_[at])) {
    at = (at + 1) & mask;
  }
  return at;
}

void LabelIndex::grow() {
  std::vector<Slot> old(2 * slots_.size());
  old.swap(slots_);
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.label == kNone) continue;
    std::size_t at = homeOf(slot.key);
    while (slots_[at].label != kNone) at = (at + 1) & mask;
    slots_[at] = slot;
  }
}

std::uint32_t LabelIndex::add(std::string_view text) { return add(text, keyOf(text)); }

// A short text is known by its key alone, so any one can stand for the pair.
std::uint32_t LabelIndex::addPair(std::uint32_t a, std::uint32_t b) {
  return add("pair", std::uint64_t{a} << 32U | b);
}

std::uint32_t LabelIndex::add(std::string_view text, std::uint64_t key) {
  Slot& slot = slots_[slotOf(text, key)];
  if (slot.label != kNone) return slot.label;
  slot = {key, static_cast<std::uint32_t>(text.size()), static_cast<std::uint32_t>(texts_.size())};
  texts_.push_back(text);
  if (2 * texts_.size() > slots_.size()) grow();
  return texts_.size() - 1;
}

std::uint32_t LabelIndex::find(std::string_view text) const {
  return slots_[slotOf(text, keyOf(text))].label;
}

}  // namespace credence
