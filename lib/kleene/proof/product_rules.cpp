#include "kleene/proof/product_rules.hpp"

namespace kleene {

Term ProductRules::apply(Term x, Term v) const {
  return is_left() ? derive_.store().verbatim_product(x, v) : derive_.store().verbatim_product(v, x);
}

Term ProductRules::actor(Term product) const {
  const TermStore& store = derive_.store();
  if (store.kind(product) != TermKind::product) throw InvalidInference("a product is needed");
  return is_left() ? store.left(product) : store.right(product);
}

Theorem ProductRules::unit(Term v) const {
  return derive_.axiom(is_left() ? Rule::one_times : Rule::times_one, v);
}

Theorem ProductRules::associate(Term x, Term y, Term v) const {
  return is_left() ? derive_.symmetric(derive_.axiom(Rule::times_assoc, x, y, v))
                   : derive_.axiom(Rule::times_assoc, v, y, x);
}

Theorem ProductRules::distribute(Term x, Term y, Term v) const {
  return is_left() ? derive_.axiom(Rule::plus_times, x, y, v) : derive_.axiom(Rule::times_plus, v, x, y);
}

Inequality ProductRules::zero_below(Term v, Term w) const {
  const Theorem vanishes = derive_.axiom(is_left() ? Rule::zero_times : Rule::times_zero, v);
  return derive_.transitive(vanishes, derive_.zero_below(w));
}

Inequality ProductRules::monotone(Term x, const Inequality& operands) const {
  const Term lower = apply(x, operands.lower);
  if (operands.lower == operands.upper()) return derive_.below_itself(lower);
  // x▹u + x▹v = x▹(u + v) = x▹v
  const Theorem factored = derive_.symmetric(opposite().distribute(operands.lower, operands.upper(), x));
  const Theorem same = derive_.reflexive(x);
  return {lower, derive_.chain({factored, is_left() ? derive_.in_times(same, operands.theorem)
                                                    : derive_.in_times(operands.theorem, same)})};
}

Inequality ProductRules::sum_below(const Inequality& left, const Inequality& right) const {
  const Theorem expanded = distribute(actor(left.lower), actor(right.lower), target(left.lower));
  return derive_.transitive(expanded, derive_.join(left, right));
}

Inequality ProductRules::product_below(const Inequality& outer, const Inequality& inner) const {
  const Term x = actor(outer.lower);
  const Theorem regrouped = associate(x, actor(inner.lower), target(inner.lower));
  return derive_.transitive(regrouped, derive_.transitive(monotone(x, inner), outer));
}

std::array<Inequality, 2> ProductRules::summands_below(const Inequality& sum) const {
  const TermStore& store = derive_.store();
  const Term actors = actor(sum.lower);
  if (store.kind(actors) != TermKind::sum) throw InvalidInference("a sum is needed");
  const Theorem expanded = distribute(store.left(actors), store.right(actors), target(sum.lower));
  const Inequality both = derive_.transitive(derive_.symmetric(expanded), sum);
  const Term left = store.left(both.lower);
  const Term right = store.right(both.lower);
  return {derive_.transitive(derive_.left_below_sum(left, right), both),
          derive_.transitive(derive_.right_below_sum(left, right), both)};
}

Inequality ProductRules::regroup(const Inequality& bound) const {
  const Term actors = actor(bound.lower);
  const Theorem regrouped = associate(actor(actors), target(actors), target(bound.lower));
  return derive_.transitive(derive_.symmetric(regrouped), bound);
}

Inequality ProductRules::drop_unit(const Inequality& bound) const {
  return derive_.transitive(derive_.symmetric(unit(target(bound.lower))), bound);
}

Inequality ProductRules::star_extends(Term x, Term v) const {
  return drop_unit(opposite().monotone(v, derive_.one_below_star(x)));
}

Inequality ProductRules::star_absorbs(Term x, Term v) const {
  const Theorem unrolled = derive_.axiom(is_left() ? Rule::left_unrolling : Rule::right_unrolling, x);
  const Term star = unrolled.right();
  const Inequality once_more =
      derive_.transitive(derive_.right_below_sum(Term::one, apply(x, star)), unrolled);
  const Theorem regrouped = derive_.symmetric(associate(x, star, v));
  return derive_.transitive(regrouped, opposite().monotone(v, once_more));
}

Inequality ProductRules::star_preserves(const Inequality& invariant) const {
  const Inequality premise = derive_.join(derive_.below_itself(invariant.upper()), invariant);
  const Theorem least =
      derive_.infer(is_left() ? Rule::left_induction : Rule::right_induction, premise.theorem);
  return {derive_.store().left(least.left()), least};
}

}  // namespace kleene
