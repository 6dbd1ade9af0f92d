#pragma once

#include <concepts>
#include <string>

#include "kleene/term/fold.hpp"

namespace kleene {

/// An object with `Value`, `zero`, `one`, `plus`, `times` and `star`, where `star(x)·y` is the least solution
/// of `z = x·z + y`. Products need not commute. `find_broken_law` in laws.hpp tests the laws.
///
/// A semiring may also declare `static constexpr bool idempotent`, `selective` and `commutative`, and a
/// member `equal(x, y)` if `==` tells apart values that mean the same.
template <class S>
concept StarSemiring =
    Signature<const S> && std::copyable<typename S::Value> && std::equality_comparable<typename S::Value>;

template <StarSemiring S>
using ValueOf = typename S::Value;

/// x + y is x or y.
template <class S>
concept Selective = StarSemiring<S> && S::selective;

/// x + x = x, which makes the semiring a Kleene algebra.
template <class S>
concept Idempotent = Selective<S> ||(StarSemiring<S>&& S::idempotent);

/// x·y = y·x.
template <class S>
concept Commutative = StarSemiring<S> && S::commutative;

template <StarSemiring S>
[[nodiscard]] bool same_value(const S& semiring, const ValueOf<S>& x, const ValueOf<S>& y) {
  if constexpr (requires { semiring.equal(x, y); }) {
    return semiring.equal(x, y);
  } else {
    return x == y;
  }
}

/// The natural order.
template <Idempotent S>
[[nodiscard]] bool at_most(const S& semiring, const ValueOf<S>& x, const ValueOf<S>& y) {
  return same_value(semiring, semiring.plus(x, y), y);
}

}  // namespace kleene
