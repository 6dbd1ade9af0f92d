#pragma once

#include <span>

#include "kleene/automaton/detail/nfa.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/term/store.hpp"

namespace kleene::detail {

/// Whether the automaton accepts the word. It shares no code with the searches, whose answers it checks.
bool replay(const Nfa& nfa, std::span<const Letter> word, const Budget& budget);

}  // namespace kleene::detail
