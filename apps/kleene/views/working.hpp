#pragma once

#include <string>

#include "json.hpp"
#include "solving/answer.hpp"

namespace kleene::cli {

/// The elimination as a student would write it, in plain text or LaTeX.
[[nodiscard]] std::string working_text(const Working& working, const Problem& problem, Syntax syntax);
[[nodiscard]] Json working_json(const Working& working, const Problem& problem);

/// Lines `left = right`; in LaTeX, one aligned display.
[[nodiscard]] std::string equation_lines(const std::vector<std::pair<std::string, std::string>>& equations,
                                         Syntax syntax, std::string_view indent = "");

/// A value for math mode. Terms are printed as LaTeX already; numbers and sets are not.
[[nodiscard]] std::string latex_value(const std::string& value, const Problem& problem);

}  // namespace kleene::cli
