#pragma once

#include <optional>

#include "kleene/decide/compare.hpp"
#include "kleene/term/claim.hpp"

namespace kleene::detail {

/// What is left of a claim after Cohen's elimination: e = 0 proves f <= g just when f <= g + UeU, where U
/// has every word.
struct ReducedClaim {
  /// A shortest word that refutes the goal under the hypotheses e = 0. If there is none, the claim holds.
  std::optional<Difference> difference{};
  /// The g + UeU that lacks that word.
  Term bound = Term::zero;
  /// Whether the other hypotheses follow from those, so that the word refutes the whole claim.
  bool is_exact = true;
  /// The goal, but only one half of an equation whose other half follows.
  Formula open_goal{};
};

[[nodiscard]] ReducedClaim eliminate_hypotheses(TermStore& store, const Claim& claim, const Budget& budget);

}  // namespace kleene::detail
