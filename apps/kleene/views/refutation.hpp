#pragma once

// What `check` prints, for other commands that meet a false claim: JSON for `--format json`, and otherwise
// text, with a last newline. The terms must be in `run.store()`.

#include <string>

#include "invocation.hpp"
#include "kleene/decide/compare.hpp"
#include "kleene/term/claim.hpp"

namespace kleene::cli {

/// The word and K_n, re-evaluated.
[[nodiscard]] std::string explain_refutation(Invocation& run, const Formula& formula,
                                             const Difference& difference);

struct CheckedClaim {
  Exit status;  ///< `done` if the claim holds, `fails`, or `no_answer`.
  std::string text;
};

/// Checks any claim. One with hypotheses may start a search.
[[nodiscard]] CheckedClaim check_and_explain(Invocation& run, const Claim& claim);

}  // namespace kleene::cli
