#pragma once

// Antimirov's construction. The paper's 𝔽 is `TermStore::nullable`. Sets of terms come without repetition, in
// the order of the paper's definitions read from left to right.

#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// The paper's ∂(e, a), on verbatim terms.
[[nodiscard]] std::vector<Term> derivatives(TermStore& store, Term term, Letter letter,
                                            const Budget& budget = {});
/// The paper's ι(e), on verbatim terms.
[[nodiscard]] std::vector<Term> initial_terms(TermStore& store, Term term, const Budget& budget = {});
/// The paper's ρ(e), on verbatim terms.
[[nodiscard]] std::vector<Term> state_terms(TermStore& store, Term term, const Budget& budget = {});

/// An automaton with one letter on every edge, in which each state accepts the language of a term.
struct TermAutomaton {
  Automaton automaton;
  /// By state.
  std::vector<Term> terms;
};

/// The paper's A_e = (ρ(e), ∂, ι(e), 𝔽), with its unreachable states.
[[nodiscard]] TermAutomaton verbatim_antimirov(TermStore& store, Term term, const Budget& budget = {});

/// The partial derivatives that can be reached from the term, in ACI normal form and breadth-first order.
/// State 0 is the term and the only initial one. There are at most width + 1.
[[nodiscard]] TermAutomaton antimirov(TermStore& store, Term term, const Budget& budget = {});

}  // namespace kleene
