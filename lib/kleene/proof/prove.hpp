#pragma once

#include <cstddef>
#include <optional>

#include "kleene/core/budget.hpp"
#include "kleene/proof/proof.hpp"

namespace kleene {

inline constexpr std::size_t default_max_steps = 10'000'000;

struct ProveOptions {
  /// The axioms that the proof may use. Unset: the left-handed ones if they do with little work, else both.
  std::optional<Axioms> axioms{};
  /// A bound on the steps derived, including those that are not kept; the tables of automata count too.
  std::size_t max_steps = default_max_steps;
};

/// Derives a claim from the axioms. Every true equation and inequation has a derivation, and so has every
/// true claim whose hypotheses all have the form e = 0. Other hypotheses go unused.
///
/// Gives nothing if the goal does not follow in this way. Throws LimitError, with the size reached, if the
/// proof outgrows `max_steps` or the budget.
[[nodiscard]] std::optional<Proof> prove(TermStore& store, const Claim& claim,
                                         const ProveOptions& options = {}, const Budget& budget = {});

}  // namespace kleene
