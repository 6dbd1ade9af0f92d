#pragma once

#include <optional>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/solve/detail/sparse.hpp"
#include "kleene/solve/matrix.hpp"

// Fast paths for particular semirings, which Method::automatic asks first. Each may decline.
namespace kleene::detail {

/// With `starts`, only the values of those states need be right.
template <StarSemiring S>
std::optional<std::vector<ValueOf<S>>> tuned_solve(const S& /*semiring*/,
                                                   const LinearSystem<ValueOf<S>>& /*system*/,
                                                   Starts /*starts*/, const Budget& /*budget*/) {
  return std::nullopt;
}

/// Replaces `matrix` by its star, or leaves it as it is and returns false.
template <StarSemiring S>
bool tuned_star(const S& /*semiring*/, Matrix<ValueOf<S>>& /*matrix*/, const Budget& /*budget*/) {
  return false;
}

}  // namespace kleene::detail
