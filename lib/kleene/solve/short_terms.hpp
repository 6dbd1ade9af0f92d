#pragma once

#include <span>
#include <vector>

#include "kleene/solve/options.hpp"
#include "kleene/solve/system.hpp"

namespace kleene {

/// A short term for the sum of the least solution over `starts`.
[[nodiscard]] Term short_answer(TermStore& store, const LinearSystem<Term>& system,
                                std::span<const State> starts, Effort effort = Effort::normal,
                                const Budget& budget = {});

/// The least solution, with a short term for each unknown.
[[nodiscard]] std::vector<Term> short_solution(TermStore& store, const LinearSystem<Term>& system,
                                               Effort effort = Effort::normal, const Budget& budget = {});

}  // namespace kleene
