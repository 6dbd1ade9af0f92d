#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// A law of every Kleene algebra, used from left to right.
struct RewriteRule {
  std::string_view name;
  std::string_view law;
};

/// The rules of `simplify`, in the order in which it tries them.
[[nodiscard]] std::vector<RewriteRule> rewrite_rules();

/// One use of a rule, on a subterm.
struct Rewrite {
  RewriteRule rule;
  Term before;
  Term after;
};

struct SimplifyOptions {
  /// Elementary steps to spend, besides a few for each distinct subterm. When they run out the result is
  /// the term as it then stands, and so does not depend on the speed of the machine.
  std::uint64_t work = 20'000'000;
  /// Receives each rewrite, innermost first.
  std::vector<Rewrite>* steps = nullptr;
};

/// A term that equals `term` in every Kleene algebra, and is no wider. It is in normal form, unless the work
/// ran out or sharing hides a product too long to list.
[[nodiscard]] Term simplify(TermStore& store, Term term, const SimplifyOptions& options = {},
                            const Budget& budget = {});

}  // namespace kleene
