#include "kleene/proof/antimirov_lemmas.hpp"

#include <unordered_set>

#include "kleene/proof/least_solution.hpp"
#include "kleene/term/fold.hpp"

namespace kleene {
namespace {

// Maps e to the theorem e = Σ ι(e).
struct InitialSums {
  using Value = Theorem;

  [[nodiscard]] Theorem zero() const { return derive.reflexive(Term::zero); }
  [[nodiscard]] Theorem one() const { return derive.reflexive(Term::one); }
  [[nodiscard]] Theorem plus(const Theorem& e, const Theorem& f) const { return derive.in_plus(e, f); }
  [[nodiscard]] Theorem times(const Theorem& e, const Theorem& f) const { return append(e, f.left()); }
  [[nodiscard]] Theorem star(const Theorem& e) const {
    const Theorem unrolled = derive.symmetric(derive.axiom(Rule::left_unrolling, e.left()));
    return derive.chain({unrolled, derive.in_plus(Term::one, append(e, unrolled.left()))});
  }

  // From e = Σ e': ef = Σ e'f.
  [[nodiscard]] Theorem append(const Theorem& e, Term f) const {
    const TermStore& store = derive.store();
    std::unordered_map<Term, Theorem> done;
    for (std::vector<Term> pending{e.right()}; !pending.empty();) {
      const Term sum = pending.back();
      if (store.kind(sum) != TermKind::sum) {
        done.emplace(sum, sum == Term::zero ? derive.axiom(Rule::zero_times, f)
                                            : derive.reflexive(derive.store().verbatim_product(sum, f)));
      } else if (const Term x = store.left(sum), y = store.right(sum); done.contains(x) && done.contains(y)) {
        done.emplace(sum, derive.chain({derive.axiom(Rule::plus_times, x, y, f),
                                        derive.in_plus(done.at(x), done.at(y))}));
      } else {
        pending.push_back(done.contains(x) ? y : x);
        continue;
      }
      pending.pop_back();
    }
    return derive.chain({derive.in_times(e, derive.reflexive(f)), done.at(e.right())});
  }

  Derivation& derive;
};

}  // namespace

Inequality AntimirovLemmas::head_below(Term e, Term head) {
  const auto& facts = expansion(e).facts;
  const auto found = facts.find(head);
  if (found == facts.end()) throw InputError("the term has no such derivative or is not nullable");
  return found->second;
}

Inequality AntimirovLemmas::derivative_below(Term e, Letter a, Term derivative) {
  return head_below(e, left_.apply(derive_.store().term(a), derivative));
}

Theorem AntimirovLemmas::equals_sum_of_initial_terms(Term e) {
  const auto letter = [&](Letter a) { return derive_.reflexive(derive_.store().term(a)); };
  return fold(derive_.store(), e, InitialSums{derive_}, letter, derive_.budget());
}

// The states themselves are a solution to A_e, by the lemmas on heads.
Inequality AntimirovLemmas::solution_below_term(Term e) {
  std::vector<Term> states{e};
  std::unordered_map<Term, std::uint32_t> numbers{{e, 0}};
  std::vector<Constraint> constraints;
  std::vector<Inequality> facts;
  for (std::uint32_t state = 0; state < states.size(); ++state) {
    for (const Term head : heads(states[state])) {
      if (head == Term::one) continue;
      const auto [next, is_new] = numbers.emplace(left_.target(head), states.size());
      if (is_new) states.push_back(next->first);
      constraints.push_back({state, left_.actor(head), next->second});
      facts.push_back(head_below(states[state], head));
    }
  }
  const auto exit = static_cast<std::uint32_t>(states.size());
  for (std::uint32_t state = 0; state < exit; ++state) {
    if (!derive_.store().nullable(states[state])) continue;
    constraints.push_back({state, Term::one, exit});
    const Inequality accepts = one_below_nullable(states[state]);
    facts.push_back(derive_.transitive(left_.unit(Term::one), accepts));
  }
  states.push_back(Term::one);
  const LeastSolution::Candidate injection{[&](std::uint32_t state) { return states[state]; },
                                           [&](std::size_t constraint) { return facts[constraint]; }};
  return left_.opposite().drop_unit(LeastSolution(left_, exit, constraints).is_least(0, injection));
}

const AntimirovLemmas::Expansion& AntimirovLemmas::expansion(Term e) {
  if (const auto known = expansions_.find(e); known != expansions_.end()) return known->second;
  const TermStore& store = derive_.store();
  Expansion result;
  std::unordered_set<Term> seen{e};
  std::vector<Inequality> queue{derive_.below_itself(e)};
  for (std::size_t at = 0; at < queue.size(); ++at) {
    const Inequality fact = queue[at];
    const bool starts_with_letter =
        store.kind(fact.lower) == TermKind::product && store.kind(store.left(fact.lower)) == TermKind::letter;
    if (starts_with_letter || fact.lower == Term::one) {
      result.heads.push_back(fact.lower);
      result.facts.emplace(fact.lower, fact);
      continue;
    }
    for (const Inequality& part : parts_below(fact)) {
      if (seen.insert(part.lower).second) queue.push_back(part);
    }
  }
  return expansions_.emplace(e, std::move(result)).first->second;
}

// From gk ≤ e, the same for the terms that gk splits into by the top operator of g.
std::vector<Inequality> AntimirovLemmas::parts_below(const Inequality& whole) {
  const TermStore& store = derive_.store();
  if (store.kind(whole.lower) != TermKind::product) {
    return {derive_.transitive(derive_.axiom(Rule::times_one, whole.lower), whole)};
  }
  const Term g = store.left(whole.lower);
  const Term k = store.right(whole.lower);
  switch (store.kind(g)) {
    case TermKind::one: return {left_.drop_unit(whole)};
    case TermKind::sum: {
      const std::array<Inequality, 2> parts = left_.summands_below(whole);
      return {parts[0], parts[1]};
    }
    case TermKind::product: return {left_.regroup(whole)};
    case TermKind::star:
      return {derive_.transitive(left_.star_extends(store.operand(g), k), whole),
              derive_.transitive(left_.star_absorbs(store.operand(g), k), whole)};
    case TermKind::zero:
    case TermKind::letter: break;
  }
  return {};
}

}  // namespace kleene
