#pragma once

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"

namespace kleene {

/// An automaton in the paper's sense, with one letter on every edge, from one that may also have ε, words or
/// any terms there. Each state keeps its number, name and language. States inside labels come after them.
[[nodiscard]] Automaton letter_automaton(const TermStore& store, const Automaton& automaton,
                                         const Budget& budget = {});

}  // namespace kleene
