#pragma once

#include <absl/container/flat_hash_map.h>

#include <functional>
#include <vector>

#include "kleene/term/detail/analysis.hpp"
#include "kleene/term/detail/rules.hpp"
#include "kleene/term/simplify.hpp"

namespace kleene::detail {

/// Applies the rules, innermost first, until none applies or the work is spent. It remembers its results, so
/// a term built from earlier ones costs only what is new in it.
class Rewriter {
 public:
  /// Leaves out the rules that cost more than `cost`. All calls share `options.work`.
  Rewriter(TermStore& store, RuleCost cost, const SimplifyOptions& options, Budget budget)
      : analysis_(store), cost_(cost), options_(options), budget_(std::move(budget)) {}

  /// One more rule, for the terms that no other applies to. It returns a narrower term, or the same.
  void set_last_resort(RewriteRule description, std::function<Term(Term)> apply) {
    last_resort_description_ = description;
    last_resort_ = std::move(apply);
  }

  [[nodiscard]] Term simplify(Term term);

  [[nodiscard]] Analysis& analysis() { return analysis_; }

 private:
  [[nodiscard]] std::uint64_t extra_work() const;
  [[nodiscard]] std::size_t longest_list() const;
  [[nodiscard]] std::vector<Term> operands(Term term);
  [[nodiscard]] Term with_simple_operands(Term term);
  [[nodiscard]] Term rewrite_root(Term term);

  Analysis analysis_;
  RuleCost cost_;
  SimplifyOptions options_;
  Budget budget_;
  RewriteRule last_resort_description_{};
  std::function<Term(Term)> last_resort_;
  absl::flat_hash_map<Term, Term> results_;
  std::uint64_t input_terms_ = 0;
};

}  // namespace kleene::detail
