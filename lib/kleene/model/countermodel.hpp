#pragma once

// The paper's two families of finite models. Each takes an `alphabet` of further letters that need a value,
// such as those of the other side of a claim.

#include <span>

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/decide/compare.hpp"
#include "kleene/model/model.hpp"

namespace kleene {

/// K_n with h_w: the points are 0, …, n, and the letter at position i of the word relates i to i + 1.
/// The value of a term relates i to j exactly when the letters from i up to j spell one of its words.
[[nodiscard]] RelationalModel word_model(std::span<const Letter> word, std::span<const Letter> alphabet = {});

/// P(R(Q)) for the states Q of an automaton, where a letter a is {δ_a}. A letter on no edge is {∅}, not ∅.
/// Throws std::invalid_argument for an edge with anything but a letter.
[[nodiscard]] PowersetModel transition_model(const TermStore& store, const Automaton& automaton,
                                             std::span<const Letter> alphabet = {});

/// K_e with h_e: the transition model of the verbatim Antimirov automaton. It gives f a value below that of e
/// exactly when f ≤ e holds in every Kleene algebra.
[[nodiscard]] PowersetModel canonical_model(TermStore& store, Term e, std::span<const Letter> alphabet = {},
                                            const Budget& budget = {});

/// Whether the value of a term or automaton has the pair. No matrix is built for a large model, so it may
/// have millions of points.
[[nodiscard]] bool relates(const RelationalModel& model, const TermStore& store, TermOrAutomaton side,
                           Pair pair, const Budget& budget = {});

}  // namespace kleene
