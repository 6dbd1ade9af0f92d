#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "kleene/automaton/detail/nfa.hpp"
#include "kleene/core/budget.hpp"

namespace kleene::detail {

/// For each state, its class in the coarsest bisimulation. Classes are numbered in order of first appearance.
/// There is no result if it takes more than `work_limit` steps. `mirror` is `reversed(nfa)`.
std::optional<std::vector<Nfa::State>> bisimulation_classes(const Nfa& nfa, const Nfa& mirror,
                                                            std::uint64_t work_limit, const Budget& budget);

inline std::optional<std::vector<Nfa::State>> bisimulation_classes(const Nfa& nfa, std::uint64_t work_limit,
                                                                   const Budget& budget) {
  return bisimulation_classes(nfa, reversed(nfa), work_limit, budget);
}

}  // namespace kleene::detail
