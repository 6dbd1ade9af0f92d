#pragma once

#include <optional>
#include <vector>

#include "solving/problem.hpp"

namespace kleene::cli {

/// What `solve` is asked about a problem.
struct Query {
  std::optional<std::vector<State>> starts;  ///< The answer is the sum over these.
  bool wants_solution = false;
  std::optional<SystemFile> constants;  ///< From `--rhs`; replaces the file's own.
  std::optional<SystemFile> factor;     ///< From `--times`: the one exit is e.
  bool reversed = false;  ///< A graph asked from a source alone is solved with its edges turned round.
};

/// Reads `--from`, `--to`, `--all`, `--rhs` and `--times`, and recasts the problem's file to fit: its exits
/// become the targets, which in a chain absorb.
[[nodiscard]] Query pose_query(Invocation& invocation, Problem& problem);

}  // namespace kleene::cli
