#pragma once

#include <string>

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

/// Runs coqc on the text, which must prove `claim` from no assumptions.
inline void check_with_coq(const std::string& text) {
  const Scratch scratch;
  const Outcome coq = run_program({"coqc", "-noglob", scratch.write("derivation.v", text)});
  CHECK(coq.status == 0);
  CHECK(coq.err.empty());
  CHECK_CONTAINS(coq.out + coq.err, "Closed under the global context");
}

}  // namespace kleene::test
