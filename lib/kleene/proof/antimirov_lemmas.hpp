#pragma once

#include <unordered_map>
#include <vector>

#include "kleene/proof/product_rules.hpp"

namespace kleene {

/// The paper's lemmas on Antimirov's construction, within the left-handed axioms.
///
/// Derivatives group to the right here, as g₁(g₂(…1)), where the paper's group to the left. That way a
/// derivative is taken apart in a constant number of steps, and equal suffixes are one state.
class AntimirovLemmas {
 public:
  explicit AntimirovLemmas(Derivation& derive) : derive_(derive), left_(derive, Hand::left) {}

  /// The heads of e: ae' for each derivative e' in ∂(e, a), and 1 if e is in 𝔽.
  const std::vector<Term>& heads(Term e) { return expansion(e).heads; }
  /// h ≤ e for a head h of e. This and the next two throw InputError if there is no such head.
  Inequality head_below(Term e, Term head);
  /// 1 ≤ e for e in 𝔽.
  Inequality one_below_nullable(Term e) { return head_below(e, Term::one); }
  /// ae' ≤ e for e' in ∂(e, a).
  Inequality derivative_below(Term e, Letter a, Term derivative);

  /// e = Σ ι(e), for the paper's ι. The sum may have repeats and zeros.
  Theorem equals_sum_of_initial_terms(Term e);
  /// ⌊A_e⌋ ≤ e, for the part of A_e that e reaches.
  Inequality solution_below_term(Term e);

 private:
  struct Expansion {
    std::vector<Term> heads;
    std::unordered_map<Term, Inequality> facts;
  };

  const Expansion& expansion(Term e);
  std::vector<Inequality> parts_below(const Inequality& whole);

  Derivation& derive_;
  ProductRules left_;
  std::unordered_map<Term, Expansion> expansions_;
};

}  // namespace kleene
