#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>

namespace kleene::detail {

/// A set of numbers below 128, as a value that fits two registers. `-` is difference.
class SmallSet {
 public:
  static constexpr std::size_t capacity = 128;

  class Iterator;

  constexpr SmallSet() = default;
  [[nodiscard]] static constexpr SmallSet of(std::size_t member) {
    const std::uint64_t bit = std::uint64_t{1} << (member % 64);
    return member < 64 ? SmallSet(bit, 0) : SmallSet(0, bit);
  }
  [[nodiscard]] static constexpr SmallSet all() { return {~std::uint64_t{0}, ~std::uint64_t{0}}; }

  [[nodiscard]] constexpr bool empty() const { return (low_ | high_) == 0; }
  [[nodiscard]] constexpr bool is_single() const { return !empty() && rest().empty(); }
  [[nodiscard]] constexpr bool has(std::size_t member) const { return meets(of(member)); }
  [[nodiscard]] constexpr bool meets(SmallSet other) const { return !(*this & other).empty(); }
  [[nodiscard]] constexpr bool within(SmallSet other) const { return (*this - other).empty(); }
  /// The least member of a set that is not empty.
  [[nodiscard]] constexpr std::size_t front() const {
    return static_cast<std::size_t>(low_ != 0 ? std::countr_zero(low_) : 64 + std::countr_zero(high_));
  }
  /// Without the least member.
  [[nodiscard]] constexpr SmallSet rest() const {
    return low_ != 0 ? SmallSet(low_ & (low_ - 1), high_) : SmallSet(0, high_ & (high_ - 1));
  }

  [[nodiscard]] constexpr Iterator begin() const;
  [[nodiscard]] static constexpr std::default_sentinel_t end() { return {}; }

  friend constexpr SmallSet operator|(SmallSet x, SmallSet y) { return {x.low_ | y.low_, x.high_ | y.high_}; }
  friend constexpr SmallSet operator&(SmallSet x, SmallSet y) { return {x.low_ & y.low_, x.high_ & y.high_}; }
  friend constexpr SmallSet operator-(SmallSet x, SmallSet y) {
    return {x.low_ & ~y.low_, x.high_ & ~y.high_};
  }
  constexpr SmallSet& operator|=(SmallSet other) { return *this = *this | other; }
  constexpr SmallSet& operator-=(SmallSet other) { return *this = *this - other; }
  friend constexpr bool operator==(SmallSet, SmallSet) = default;

  template <class Hash>
  friend Hash AbslHashValue(Hash hash, SmallSet set) {
    return Hash::combine(std::move(hash), set.low_ + set.high_ * 0x9E3779B97F4A7C15U);
  }

 private:
  constexpr SmallSet(std::uint64_t low, std::uint64_t high) : low_(low), high_(high) {}

  std::uint64_t low_ = 0;
  std::uint64_t high_ = 0;
};

class SmallSet::Iterator {
 public:
  constexpr explicit Iterator(SmallSet rest) : rest_(rest) {}

  constexpr std::size_t operator*() const { return rest_.front(); }
  constexpr void operator++() { rest_ = rest_.rest(); }
  constexpr bool operator==(std::default_sentinel_t /*end*/) const { return rest_.empty(); }

 private:
  SmallSet rest_;
};

constexpr SmallSet::Iterator SmallSet::begin() const { return Iterator(*this); }

/// The union of the rows that `set` selects.
[[nodiscard]] constexpr SmallSet image(std::span<const SmallSet> rows, SmallSet set) {
  SmallSet united;
  for (const std::size_t member : set) united |= rows[member];
  return united;
}

}  // namespace kleene::detail
