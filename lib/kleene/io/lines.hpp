#pragma once

#include <vector>

#include "kleene/core/source.hpp"
#include "kleene/term/notation.hpp"

namespace kleene {

/// The lines of a file of equations or claims, trimmed, without blank lines and `#` comments. A line such as
/// `alphabet 0 1` goes into `notation` instead.
[[nodiscard]] std::vector<Span> statement_lines(const Source& source, Notation& notation);

}  // namespace kleene
