#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/table/sheet/sheet.h"

namespace credence {

// Gives each distinct text a number, in order of first appearance. The empty text is 0.
class LabelIndex {
 public:
  LabelIndex();

  std::uint32_t add(std::string_view text);
  std::uint32_t addPair(std::uint32_t a, std::uint32_t b);  // for an index that holds no texts
  std::uint32_t find(std::string_view text) const;          // kNone where it is not known
  const std::vector<std::string_view>& texts() const { return texts_; }

 private:
  // A text's key is its own bytes, if they fit, and else their hash. So in a shuffled table, a short name is
  // found without a look at the far place where it first stood.
  struct Slot {
    std::uint64_t key = 0;
    std::uint32_t size = 0;
    std::uint32_t label = kNone;
  };

  std::uint32_t add(std::string_view text, std::uint64_t key);
  std::size_t homeOf(std::uint64_t key) const;
  std::size_t slotOf(std::string_view text, std::uint64_t key) const;
  void grow();

  // Open addressing, because a node for each of 100,000 names would take longer than the rest of the reading.
  std::vector<Slot> slots_;
  std::vector<std::string_view> texts_;
};

inline constexpr std::uint32_t kBlank = 0;

// Gives each distinct sequence of texts a number. The empty sequence is 0.
class KeyIndex {
 public:
  std::uint32_t extended(std::uint32_t key, std::string_view text) {
    return pairs_.addPair(key, texts_.add(text));
  }

 private:
  LabelIndex texts_;
  LabelIndex pairs_;
};

// Labels are short, and a loop beats a call of memcmp on them.
inline bool sameText(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  for (std::size_t i = a.size(); i-- > 0;) {
    if (a[i] != b[i]) return false;
  }
  return true;
}

}  // namespace credence
