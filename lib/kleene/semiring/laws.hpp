#pragma once

#include <array>
#include <concepts>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "kleene/semiring/semiring.hpp"

namespace kleene {

template <class Value>
struct BrokenLaw {
  std::string_view law;  ///< Such as "x(y + z) = xy + xz".
  Value x, y, z;
};

namespace detail {

template <StarSemiring S, class Equal>
std::optional<std::string_view> broken_law_at(const S& semiring, const ValueOf<S>& x, const ValueOf<S>& y,
                                              const ValueOf<S>& z, Equal& equal) {
  using Value = ValueOf<S>;
  const auto plus = [&](const Value& a, const Value& b) -> Value { return semiring.plus(a, b); };
  const auto times = [&](const Value& a, const Value& b) -> Value { return semiring.times(a, b); };
  const auto star = [&](const Value& a) -> Value { return semiring.star(a); };
  const auto below = [&](const Value& a, const Value& b) { return equal(plus(a, b), b); };
  const Value zero = semiring.zero();
  const Value one = semiring.one();
  const auto laws = std::to_array<std::pair<std::string_view, bool>>({
      {"x + 0 = x", equal(plus(x, zero), x)},
      {"x + y = y + x", equal(plus(x, y), plus(y, x))},
      {"x + (y + z) = (x + y) + z", equal(plus(x, plus(y, z)), plus(plus(x, y), z))},
      {"x 1 = x = 1 x", equal(times(x, one), x) && equal(times(one, x), x)},
      {"x 0 = 0 = 0 x", equal(times(x, zero), zero) && equal(times(zero, x), zero)},
      {"x(yz) = (xy)z", equal(times(x, times(y, z)), times(times(x, y), z))},
      {"x(y + z) = xy + xz", equal(times(x, plus(y, z)), plus(times(x, y), times(x, z)))},
      {"(x + y)z = xz + yz", equal(times(plus(x, y), z), plus(times(x, z), times(y, z)))},
      {"1 + xx* = x*", equal(plus(one, times(x, star(x))), star(x))},
      {"(x + y)* = (x*y)*x*", equal(star(plus(x, y)), times(star(times(star(x), y)), star(x)))},
      {"(xy)* = 1 + x(yx)*y", equal(star(times(x, y)), plus(one, times(times(x, star(times(y, x))), y)))},
      {"x + x = x", !Idempotent<S> || equal(plus(x, x), x)},
      {"x + yz <= z implies y*x <= z",
       !Idempotent<S> || !below(plus(x, times(y, z)), z) || below(times(star(y), x), z)},
      {"x + y is x or y", !Selective<S> || equal(plus(x, y), x) || equal(plus(x, y), y)},
      {"xy = yx", !Commutative<S> || equal(times(x, y), times(y, x))},
  });
  for (const auto& [law, holds] : laws) {
    if (!holds) return law;
  }
  return std::nullopt;
}

}  // namespace detail

/// Tries what the solver relies on, and what the semiring's traits promise, on every triple of `samples`.
/// Include zero, one and any infinities among them.
template <StarSemiring S, std::predicate<const ValueOf<S>&, const ValueOf<S>&> Equal>
[[nodiscard]] std::optional<BrokenLaw<ValueOf<S>>> find_broken_law(const S& semiring,
                                                                   std::span<const ValueOf<S>> samples,
                                                                   Equal equal) {
  for (const auto& x : samples) {
    for (const auto& y : samples) {
      for (const auto& z : samples) {
        if (const auto law = detail::broken_law_at(semiring, x, y, z, equal)) return {{*law, x, y, z}};
      }
    }
  }
  return std::nullopt;
}

template <StarSemiring S>
[[nodiscard]] std::optional<BrokenLaw<ValueOf<S>>> find_broken_law(const S& semiring,
                                                                   std::span<const ValueOf<S>> samples) {
  return find_broken_law(semiring, samples, [&](const ValueOf<S>& x, const ValueOf<S>& y) {
    return same_value(semiring, x, y);
  });
}

}  // namespace kleene
