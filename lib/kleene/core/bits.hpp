#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

/// Bit sets as spans of words, so that many of them can share one allocation.
namespace kleene::bits {

using Word = std::uint64_t;
inline constexpr std::size_t word_size = 64;

[[nodiscard]] constexpr std::size_t words_for(std::size_t bits) { return (bits + word_size - 1) / word_size; }

[[nodiscard]] constexpr bool test(std::span<const Word> set, std::size_t bit) {
  return (set[bit / word_size] >> (bit % word_size) & 1U) != 0;
}

constexpr void set(std::span<Word> set, std::size_t bit) {
  set[bit / word_size] |= Word{1} << (bit % word_size);
}

constexpr void unite(std::span<Word> into, std::span<const Word> from) {
  for (std::size_t word = 0; word < from.size(); ++word) into[word] |= from[word];
}

[[nodiscard]] constexpr bool is_subset(std::span<const Word> part, std::span<const Word> whole) {
  for (std::size_t word = 0; word < part.size(); ++word) {
    if ((part[word] & ~whole[word]) != 0) return false;
  }
  return true;
}

/// Visits the members in increasing order.
template <std::invocable<std::size_t> Visit>
constexpr void for_each(std::span<const Word> set, Visit&& visit) {
  for (std::size_t word = 0; word < set.size(); ++word) {
    for (Word rest = set[word]; rest != 0; rest &= rest - 1) {
      visit(word * word_size + static_cast<std::size_t>(std::countr_zero(rest)));
    }
  }
}

}  // namespace kleene::bits
