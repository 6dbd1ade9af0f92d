#pragma once

#include <string>

#include "kleene/automaton/automaton.hpp"
#include "kleene/term/print.hpp"

namespace kleene::cli {

/// A line for each state, with its number, role and name, and then one for each transition.
[[nodiscard]] std::string automaton_text(const TermStore& store, const Automaton& automaton,
                                         const PrintOptions& options);

/// Every edge must have one letter.
[[nodiscard]] std::string automaton_json(const TermStore& store, const Automaton& automaton);

/// The lines for the states alone.
[[nodiscard]] std::string states_text(const Automaton& automaton);

}  // namespace kleene::cli
