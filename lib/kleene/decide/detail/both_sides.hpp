#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "kleene/automaton/detail/nfa.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/decide/compare.hpp"

namespace kleene::detail {

enum class Direction : std::uint8_t { forward, backward };

/// The two sides of a comparison as one automaton, to be read in either direction. States on no accepting
/// path lose their arcs, as they would only make sets larger.
class BothSides {
 public:
  struct View {
    Nfa nfa;
    /// Each state's distance to a final state.
    std::vector<std::uint32_t> to_final;
    std::vector<Nfa::State> left_initial{};
    std::vector<Nfa::State> right_initial{};

    const std::vector<Nfa::State>& initial(Side side) const {
      return side == Side::left ? left_initial : right_initial;
    }
  };

  BothSides(const Nfa& left, const Nfa& right, const Budget& budget);

  const View& view(Direction direction) const {
    return direction == Direction::forward ? forward_ : backward_;
  }
  /// The view with bisimilar states merged, within and across the sides, unless that takes too long.
  std::optional<View> merged(Direction direction, const Budget& budget) const;

 private:
  View forward_;
  View backward_;
};

}  // namespace kleene::detail
