#pragma once

#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/solve/system.hpp"

namespace kleene {

/// Whether `s` is an e-solution as the paper defines it: b·e ≤ s and M·s ≤ s, in every Kleene algebra.
[[nodiscard]] bool is_solution(TermStore& store, const LinearSystem<Term>& system, const std::vector<Term>& s,
                               Term e = Term::one, const Budget& budget = {});

}  // namespace kleene
