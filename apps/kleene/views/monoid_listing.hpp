#pragma once

#include "invocation.hpp"
#include "kleene/automaton/monoid.hpp"

namespace kleene::cli {

// Each writes in the format that was asked for. `automaton` is the one whose states the relations are on.

/// Text or JSON: for each element its word, its successors in the Cayley graph and its relation.
void write_monoid_elements(Invocation& run, const TransformationMonoid& monoid, const Automaton& automaton);

/// Text or LaTeX: the multiplication table, with elements as their words.
void write_monoid_table(Invocation& run, const TransformationMonoid& monoid);

}  // namespace kleene::cli
