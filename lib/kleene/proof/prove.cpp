#include "kleene/proof/prove.hpp"

#include <algorithm>

#include "kleene/decide/compare.hpp"
#include "kleene/proof/detail/reduction.hpp"
#include "kleene/proof/detail/routes.hpp"
#include "kleene/term/fold.hpp"

namespace kleene {
namespace {

// What `auto` spends on the monoid of one inclusion before it turns to the right-handed axioms.
constexpr std::size_t left_handed_allowance = 200'000;

class Prover {
 public:
  Prover(Kernel& kernel, const Claim& claim, const ProveOptions& options, const Budget& budget)
      : kernel_(kernel), store_(kernel.store()), claim_(claim), options_(options), derive_(kernel, budget) {
    derive_.limit_work(options.max_steps);
  }

  std::optional<Theorem> run() {
    const Formula& goal = claim_.goal;
    const bool reversed = goal.comparison == Comparison::at_least;
    const Term f = reversed ? goal.right : goal.left;
    const Term e = reversed ? goal.left : goal.right;
    if (goal.comparison != Comparison::equal) {
      return follows(f, e) ? std::optional(below(f, e).theorem) : std::nullopt;
    }
    if (f == e) return derive_.reflexive(f);
    if (!follows(f, e) || !follows(e, f)) return std::nullopt;
    const Theorem reduced_f = detail::equals_reduced(derive_, f);
    const Theorem reduced_e = derive_.symmetric(detail::equals_reduced(derive_, e));
    const Term x = reduced_f.right();
    const Term y = reduced_e.left();
    if (x == y) return derive_.chain({reduced_f, reduced_e});
    const Inequality forth = below(x, y);
    return derive_.chain({reduced_f, derive_.antisymmetric(forth, below(y, x)), reduced_e});
  }

 private:
  bool is_included(Term f, Term e) { return included(store_, f, e, derive_.budget()); }

  bool follows(Term f, Term e) {
    if (is_included(f, e)) return true;
    if (!forbidden_) forbidden_ = forbidden_words_vanish();
    return forbidden_ && is_included(f, store_.verbatim_sum(e, forbidden_->left()));
  }

  // Cohen's elimination: from hypotheses r = 0, the theorem U(Σ r)U = 0, where U is all words.
  std::optional<Theorem> forbidden_words_vanish() {
    std::optional<Theorem> all;
    for (std::size_t at = 0; at < kernel_.hypotheses().size(); ++at) {
      const std::optional<Theorem> next = as_zero(kernel_.assume(at));
      if (!next) continue;
      all = all ? derive_.chain({derive_.in_plus(*all, *next), derive_.axiom(Rule::plus_zero, Term::zero)})
                : next;
    }
    if (!all) return std::nullopt;
    Term letters = Term::zero;
    for (const Letter a : letters_of(store_, claim_.sides()))
      letters = store_.verbatim_sum(letters, store_.term(a));
    const Theorem anything = derive_.reflexive(store_.verbatim_star(letters));
    const Theorem after =
        derive_.chain({derive_.in_times(anything, *all), derive_.axiom(Rule::times_zero, anything.left())});
    return derive_.chain(
        {derive_.in_times(after, anything), derive_.axiom(Rule::zero_times, anything.left())});
  }

  // r = 0, if a side of the equation has no words.
  std::optional<Theorem> as_zero(const Theorem& equation) {
    for (const Theorem& oriented : {equation, derive_.symmetric(equation)}) {
      const Theorem reduced = detail::equals_reduced(derive_, oriented.right());
      if (reduced.right() == Term::zero) return derive_.chain({oriented, reduced});
    }
    return std::nullopt;
  }

  Inequality below(Term f, Term e) {
    if (!forbidden_) return below_by_axioms(f, e);
    const Inequality widened = below_by_axioms(f, store_.verbatim_sum(e, forbidden_->left()));
    return derive_.transitive(
        widened, derive_.chain({derive_.in_plus(e, *forbidden_), derive_.axiom(Rule::plus_zero, e)}));
  }

  Inequality below_by_axioms(Term f, Term e) {
    if (f == e) return derive_.below_itself(f);
    const Theorem reduced_f = detail::equals_reduced(derive_, f);
    const Theorem reduced_e = derive_.symmetric(detail::equals_reduced(derive_, e));
    const Inequality reduced = below_by_best_route(reduced_f.right(), reduced_e.left());
    return derive_.transitive(derive_.transitive(reduced_f, reduced), reduced_e);
  }

  Inequality below_by_best_route(Term f, Term e) {
    if (const std::optional<Inequality> direct = detail::below_by_summands(derive_, f, e)) return *direct;
    if (const std::optional<Inequality> simulated = detail::below_by_simulation(derive_, f, e))
      return *simulated;
    if (options_.axioms == Axioms::left) return detail::below_by_monoid(derive_, f, e);
    if (!options_.axioms) {
      if (const std::optional<Inequality> left_handed = below_by_small_monoid(f, e)) return *left_handed;
    }
    return detail::below_by_subsets(derive_, f, e);
  }

  std::optional<Inequality> below_by_small_monoid(Term f, Term e) {
    derive_.limit_work(derive_.work() + std::min(left_handed_allowance, derive_.work_left() / 2));
    std::optional<Inequality> result;
    try {
      result = detail::below_by_monoid(derive_, f, e);
    } catch (const LimitError& error) {
      if (error.limit() != Limit::work) throw;
    }
    derive_.limit_work(options_.max_steps);
    return result;
  }

  Kernel& kernel_;
  TermStore& store_;
  const Claim& claim_;
  ProveOptions options_;
  Derivation derive_;
  std::optional<Theorem> forbidden_;  ///< Set only if the goal needs the hypotheses.
};

}  // namespace

std::optional<Proof> prove(TermStore& store, const Claim& claim, const ProveOptions& options,
                           const Budget& budget) {
  Kernel kernel(store, hypotheses_of(store, claim));
  const std::optional<Theorem> theorem = Prover(kernel, claim, options, budget).run();
  if (!theorem) return std::nullopt;
  return Proof(claim, kernel, *theorem);
}

}  // namespace kleene
