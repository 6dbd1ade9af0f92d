#pragma once

#include <string>

#include "invocation.hpp"
#include "kleene/term/claim.hpp"

namespace kleene::cli {

struct CheckedClaim {
  Exit status;  ///< `done` if the claim holds, `fails`, or `no_answer`.
  std::string text;
};

/// What `check` prints, for other commands that meet a false claim: JSON for `--format json`, and otherwise
/// text. The terms must be in `run.store()`. A claim with hypotheses may start a search.
[[nodiscard]] CheckedClaim check_and_explain(Invocation& run, const Claim& claim);

}  // namespace kleene::cli
