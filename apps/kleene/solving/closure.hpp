#pragma once

#include <string>
#include <vector>

#include "solving/problem.hpp"

namespace kleene::cli {

// The star of the problem's matrix, or with `--strict` its M⁺.

/// Each entry as text, by rows.
[[nodiscard]] std::vector<std::string> closure_entries(Invocation& invocation, const Problem& problem);
[[nodiscard]] std::string closure_in_matrix_market(Invocation& invocation, const Problem& problem);

}  // namespace kleene::cli
