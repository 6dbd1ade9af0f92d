#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/decide/compare.hpp"
#include "kleene/decide/detail/antichain_search.hpp"
#include "kleene/decide/detail/both_sides.hpp"

namespace kleene::detail {

struct Strategy {
  Direction direction;
  AntichainSearch::Order order;
};

struct RacePlan {
  /// At least one must be in the order of shortest words.
  std::vector<Strategy> strategies;
  /// Whether to merge bisimilar states first, within and across the sides.
  bool merge_bisimilar = false;
  std::uint64_t work_limit = std::numeric_limits<std::uint64_t>::max();
};

struct RaceResult {
  bool decided = false;
  std::optional<Difference> difference{};
};

/// Decides a comparison by several searches at once. The one that has done least work goes next, so the race
/// costs a small multiple of its best search, and ends the same way on every run.
RaceResult race(const BothSides& sides, Comparison comparison, const RacePlan& plan, const Budget& budget);

}  // namespace kleene::detail
