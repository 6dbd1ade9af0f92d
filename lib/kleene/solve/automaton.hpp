#pragma once

#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/solve/options.hpp"
#include "kleene/solve/system.hpp"

namespace kleene {

/// The automaton as the paper casts it: M holds the labels, and b is 1 at the final states.
[[nodiscard]] LinearSystem<Term> linear_system(const Automaton& automaton);

/// The paper's sol(A): for each state, a term for its language.
[[nodiscard]] std::vector<Term> least_solution(TermStore& store, const Automaton& automaton,
                                               Effort effort = Effort::normal, const Budget& budget = {});

/// The paper's ⌊A⌋: a term for the language of the automaton.
[[nodiscard]] Term to_term(TermStore& store, const Automaton& automaton, Effort effort = Effort::normal,
                           const Budget& budget = {});

}  // namespace kleene
