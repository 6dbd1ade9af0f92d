#pragma once

// Oracles for the language of a term. They read the store's nodes and share nothing else with the library.

#include <cstddef>
#include <set>
#include <span>
#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/term/store.hpp"

namespace kleene::test {

using Language = std::set<Word>;

/// Every word of the term with at most `length` letters.
[[nodiscard]] Language words_up_to(const TermStore& store, Term term, std::size_t length);
/// The same for an automaton, by following its edges.
[[nodiscard]] Language words_up_to(const TermStore& store, const Automaton& automaton, std::size_t length);

/// By dynamic programming over the substrings of `word`.
[[nodiscard]] bool matches(const TermStore& store, Term term, std::span<const Letter> word);

/// All words with at most `length` letters, shortest first.
[[nodiscard]] std::vector<Word> all_words(std::span<const Letter> letters, std::size_t length);

}  // namespace kleene::test
