#pragma once

#include <optional>
#include <string>

#include "views/finding.hpp"

namespace kleene::cli {

/// The finding in sentences and formulas: plain text, or with `Syntax::latex` paragraphs that need no
/// package. Long words and large models are cut short.
[[nodiscard]] std::string explain(const Finding& finding, const TermStore& store,
                                  const PrintOptions& options);

/// In a relational model, a pair that the value of `refutation.side` has and that of the other side lacks.
[[nodiscard]] Pair separating_pair(const Refutation& refutation);

/// A term with its exact grouping, if it is short enough for a label.
[[nodiscard]] std::optional<std::string> brief_term(const TermStore& store, Term term, PrintOptions options);

}  // namespace kleene::cli
