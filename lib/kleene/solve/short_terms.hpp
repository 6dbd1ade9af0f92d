#pragma once

#include <span>
#include <vector>

#include "kleene/solve/options.hpp"
#include "kleene/solve/system.hpp"
#include "kleene/term/simplify.hpp"

namespace kleene {

// Low effort is greedy elimination. Higher efforts search, within a fixed count of steps, so the result does
// not depend on the speed of the machine.

/// A short term for the sum of the least solution over `starts`.
[[nodiscard]] Term short_answer(TermStore& store, const LinearSystem<Term>& system,
                                std::span<const State> starts, Effort effort = Effort::normal,
                                const Budget& budget = {});

/// The least solution, with a short term for each unknown.
[[nodiscard]] std::vector<Term> short_solution(TermStore& store, const LinearSystem<Term>& system,
                                               Effort effort = Effort::normal, const Budget& budget = {});

/// An equal term that is no wider. At low effort this is `simplify`; higher efforts also solve the automata
/// of the term and of its small subterms. `steps`, if any, receives each rewrite.
[[nodiscard]] Term shorten(TermStore& store, Term term, Effort effort = Effort::normal,
                           const Budget& budget = {}, std::vector<Rewrite>* steps = nullptr);

}  // namespace kleene
