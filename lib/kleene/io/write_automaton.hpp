#pragma once

// Automata as files that `read_system` takes back with the same language. Where a format lacks something, the
// automaton is adapted: several initial states get one before them, and terms on edges are taken apart.
// A letter that a format cannot hold throws InputError.

#include <string>
#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/core/error.hpp"
#include "kleene/term/notation.hpp"

namespace kleene {

/// An acceptor in AT&T text, with numbered states and `<eps>`.
[[nodiscard]] std::string to_att(const TermStore& store, const Automaton& automaton,
                                 const Budget& budget = {});

/// Mata's `@NFA-explicit`, without ε-edges.
[[nodiscard]] std::string to_mata(const TermStore& store, const Automaton& automaton,
                                  const Budget& budget = {});

/// A JFLAP file. JFLAP takes a letter of several characters for a word, which gives a warning.
[[nodiscard]] std::string to_jflap(const TermStore& store, const Automaton& automaton,
                                   std::vector<Diagnostic>* warnings = nullptr, const Budget& budget = {});

/// Right-linear equations, the first for the whole language. State i is `Xi`, with its name in a comment.
[[nodiscard]] std::string to_equations(const TermStore& store, const Automaton& automaton,
                                       const Notation& notation = {}, const Budget& budget = {});

}  // namespace kleene
