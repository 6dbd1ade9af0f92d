#include "kleene/term/simplify.hpp"

#include "kleene/term/detail/rewriter.hpp"
#include "kleene/term/detail/rules.hpp"

namespace kleene {

std::vector<RewriteRule> rewrite_rules() {
  std::vector<RewriteRule> rules;
  for (const detail::RuleEntry& rule : detail::rule_table()) rules.push_back(rule.description);
  return rules;
}

Term simplify(TermStore& store, Term term, const SimplifyOptions& options, const Budget& budget) {
  return detail::Rewriter(store, detail::RuleCost::high, options, budget).simplify(term);
}

}  // namespace kleene
