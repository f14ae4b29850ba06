#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

// Searches that look at 16 bytes at a time.
namespace credence {

// Up to 16 bytes of text. Each test gives a mask with one bit for each byte, the first byte lowest.
class ByteBlock {
 public:
  static constexpr std::size_t kSize = 16;

  ByteBlock(std::string_view text, std::size_t at) : bytes_(text.data() + at), size_(text.size() - at) {}

  std::uint32_t equalTo(char wanted) const {
#if defined(__wasm_simd128__)
    if (size_ >= kSize)
      return wasm_i8x16_bitmask(wasm_i8x16_eq(wasm_v128_load(bytes_), wasm_i8x16_splat(wanted)));
#elif defined(__SSE2__)
    if (size_ >= kSize) return _mm_movemask_epi8(_mm_cmpeq_epi8(loaded(), _mm_set1_epi8(wanted)));
#endif
    return maskWhere([wanted](char c) { return c == wanted; });
  }

  std::uint32_t beyondAscii() const {
#if defined(__wasm_simd128__)
    if (size_ >= kSize) return wasm_i8x16_bitmask(wasm_v128_load(bytes_));
#elif defined(__SSE2__)
    if (size_ >= kSize) return _mm_movemask_epi8(loaded());
#endif
    return maskWhere([](char c) { return static_cast<unsigned char>(c) >= 0x80; });
  }

 private:
#if defined(__SSE2__) && !defined(__wasm_simd128__)
  __m128i loaded() const { return _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes_)); }
#endif

  template <class Test>
  std::uint32_t maskWhere(Test test) const {
    std::uint32_t mask = 0;
    for (std::size_t i = 0; i < size_ && i < kSize; ++i) mask |= test(bytes_[i]) ? 1U << i : 0;
    return mask;
  }

  const char* bytes_;
  std::size_t size_;
};

// The text's size where the byte is not found.
inline std::size_t findByte(std::string_view text, char wanted, std::size_t from = 0) {
  for (std::size_t at = from; at < text.size(); at += ByteBlock::kSize) {
    if (const std::uint32_t mask = ByteBlock(text, at).equalTo(wanted)) return at + std::countr_zero(mask);
  }
  return text.size();
}

std::size_t countBytes(std::string_view text, char wanted);

inline std::size_t asciiLength(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += ByteBlock::kSize) {
    if (const std::uint32_t mask = ByteBlock(text, at).beyondAscii()) return at + std::countr_zero(mask);
  }
  return text.size();
}

}  // namespace credence
