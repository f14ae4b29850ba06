#include "core/table/sheet/byte_scan.h"

namespace credence {

std::size_t countBytes(std::string_view text, char wanted) {
  // A fixed stride spares each block its test for the text's end.
  constexpr std::size_t kStride = 4 * ByteBlock::kSize;
  std::size_t count = 0;
  for (; text.size() >= kStride; text.remove_prefix(kStride)) {
    const std::string_view stride(text.data(), kStride);
    const auto maskAt = [&](std::size_t at) {
      return std::uint64_t{ByteBlock(stride, at).equalTo(wanted)} << at;
    };
    count += std::popcount(maskAt(0) | maskAt(16) | maskAt(32) | maskAt(48));
  }
  for (std::size_t at = 0; at < text.size(); at += ByteBlock::kSize) {
    count += std::popcount(ByteBlock(text, at).equalTo(wanted));
  }
  return count;
}

}  // namespace credence
