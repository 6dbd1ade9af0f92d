#pragma once

#include <optional>
#include <span>

#include "kleene/term/detail/analysis.hpp"
#include "kleene/term/simplify.hpp"

namespace kleene::detail {

/// A rule of high cost looks at the whole language of each small subterm.
enum class RuleCost { low, high };

struct RuleEntry {
  RewriteRule description;
  std::optional<TermKind> kind;  ///< Of the terms that it rewrites; none for all.
  RuleCost cost;
  /// Rewrites a normal term at its root to an equal normal one that is narrower, or as wide and smaller.
  /// Returns the term itself where the rule does not apply.
  Term (*apply)(Analysis& analysis, Term term);
};

[[nodiscard]] std::span<const RuleEntry> rule_table();

}  // namespace kleene::detail
