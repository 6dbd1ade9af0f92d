#pragma once

#include <vector>

#include "invocation.hpp"
#include "kleene/automaton/antimirov.hpp"

namespace kleene::cli {

/// The argument E, `--verbatim`, the options of the readers, and `more`.
[[nodiscard]] std::vector<Option> with_automaton_argument(const std::vector<Option>& more);

/// The automaton of E. That of a file has no terms.
[[nodiscard]] TermAutomaton automaton_argument(Invocation& invocation);

/// How to print the terms of states, so that different ones look different.
[[nodiscard]] PrintOptions state_print_options(const Invocation& invocation);

/// Names each state by its term. Terms that are too long to print in all are dropped, with a warning.
void name_states_by_terms(Invocation& invocation, TermAutomaton& given);

}  // namespace kleene::cli
