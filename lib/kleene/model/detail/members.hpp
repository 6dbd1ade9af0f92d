#pragma once

#include <bit>
#include <cstdint>

namespace kleene::detail {

/// A set of the elements of a small algebra, one bit each.
using ElementSet = std::uint32_t;

constexpr ElementSet only(unsigned element) { return ElementSet{1} << element; }
/// The elements below `count`, which is less than 32.
constexpr ElementSet first_elements(unsigned count) { return only(count) - 1; }
constexpr bool has(ElementSet set, unsigned element) { return (set >> element & 1U) != 0; }
constexpr bool at_most_one(ElementSet set) { return (set & (set - 1)) == 0; }
constexpr unsigned lowest(ElementSet set) { return static_cast<unsigned>(std::countr_zero(set)); }
constexpr unsigned cardinality(ElementSet set) { return static_cast<unsigned>(std::popcount(set)); }

/// The members of a set in increasing order, for a range-based loop.
class Members {
 public:
  constexpr explicit Members(ElementSet set) : rest_(set) {}

  [[nodiscard]] constexpr Members begin() const { return *this; }
  [[nodiscard]] static constexpr Members end() { return Members(0); }
  constexpr unsigned operator*() const { return lowest(rest_); }
  constexpr void operator++() { rest_ &= rest_ - 1; }
  friend constexpr bool operator==(Members, Members) = default;

 private:
  ElementSet rest_;
};

}  // namespace kleene::detail
