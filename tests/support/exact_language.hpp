#pragma once

// Exact comparison of languages, by Thompson's construction and pairs of subsets. It is slow, and shares
// nothing with the library but the nodes of the store.

#include "kleene/automaton/automaton.hpp"
#include "kleene/term/store.hpp"

namespace kleene::test {

[[nodiscard]] bool same_language(const TermStore& store, Term x, Term y);
[[nodiscard]] bool same_language(const TermStore& store, const Automaton& automaton, Term term);

}  // namespace kleene::test
