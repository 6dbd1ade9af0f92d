#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// The distinct subterms of some roots, operands first and left to right.
struct Schedule {
  struct Step {
    Term term;
    std::uint32_t left = 0;   ///< The step of the left operand, or of a star's only one.
    std::uint32_t right = 0;  ///< The step of the right operand.
    std::uint32_t uses = 0;   ///< As an operand or a root.
  };
  std::vector<Step> steps;
  std::vector<std::uint32_t> roots;
};

/// Linear in the DAG below `roots`, however large the store.
[[nodiscard]] Schedule schedule(const TermStore& store, std::span<const Term> roots);

/// The letters that occur, each once, in order of first occurrence.
[[nodiscard]] std::vector<Letter> letters_of(const TermStore& store, std::span<const Term> terms);
[[nodiscard]] inline std::vector<Letter> letters_of(const TermStore& store, Term term) {
  return letters_of(store, std::span(&term, 1));
}

/// The signature of Kleene algebra over a type of values, with no laws.
template <class A>
concept Signature = requires(A& algebra, const typename A::Value& x) {
  { algebra.zero() } -> std::convertible_to<typename A::Value>;
  { algebra.one() } -> std::convertible_to<typename A::Value>;
  { algebra.plus(x, x) } -> std::convertible_to<typename A::Value>;
  { algebra.times(x, x) } -> std::convertible_to<typename A::Value>;
  { algebra.star(x) } -> std::convertible_to<typename A::Value>;
};

template <class H, class Value>
concept Assignment = std::is_invocable_r_v<Value, H&, Letter>;

/// The paper's ĥ: the value of each root in `algebra`, where letters have the values that `h` gives.
/// Each distinct subterm is computed once, without recursion, and dropped after its last use.
/// `algebra` and `h` may add terms to the store.
template <Signature A, Assignment<typename A::Value> H>
[[nodiscard]] std::vector<typename A::Value> fold(const TermStore& store, std::span<const Term> roots,
                                                  const A& algebra, H&& h, const Budget& budget = {}) {
  using Value = typename A::Value;
  Schedule plan = schedule(store, roots);
  std::vector<std::optional<Value>> values(plan.steps.size());
  const auto compute = [&](const Schedule::Step& step) -> Value {
    switch (store.kind(step.term)) {
      case TermKind::zero: return algebra.zero();
      case TermKind::one: return algebra.one();
      case TermKind::letter: return h(store.letter_of(step.term));
      case TermKind::sum: return algebra.plus(*values[step.left], *values[step.right]);
      case TermKind::product: return algebra.times(*values[step.left], *values[step.right]);
      case TermKind::star: break;
    }
    return algebra.star(*values[step.left]);
  };
  const auto release = [&](std::uint32_t used) {
    if (--plan.steps[used].uses == 0) values[used].reset();
  };
  for (std::size_t at = 0; at < plan.steps.size(); ++at) {
    budget.report("evaluating subterms", at, plan.steps.size());
    const Schedule::Step& step = plan.steps[at];
    values[at].emplace(compute(step));
    const TermKind kind = store.kind(step.term);
    if (kind >= TermKind::sum) release(step.left);
    if (kind == TermKind::sum || kind == TermKind::product) release(step.right);
  }
  std::vector<Value> results;
  results.reserve(roots.size());
  for (const std::uint32_t root : plan.roots) {
    results.push_back(--plan.steps[root].uses == 0 ? std::move(*values[root]) : Value(*values[root]));
  }
  return results;
}

template <Signature A, Assignment<typename A::Value> H>
[[nodiscard]] typename A::Value fold(const TermStore& store, Term root, const A& algebra, H&& h,
                                     const Budget& budget = {}) {
  return std::move(fold(store, std::span<const Term>(&root, 1), algebra, h, budget).front());
}

/// The free algebra. Folding into it substitutes terms for letters, or copies between stores.
class VerbatimTerms {
 public:
  using Value = Term;

  explicit VerbatimTerms(TermStore& store) : store_(&store) {}

  [[nodiscard]] static Term zero() { return Term::zero; }
  [[nodiscard]] static Term one() { return Term::one; }
  [[nodiscard]] Term plus(Term x, Term y) const { return store_->verbatim_sum(x, y); }
  [[nodiscard]] Term times(Term x, Term y) const { return store_->verbatim_product(x, y); }
  [[nodiscard]] Term star(Term x) const { return store_->verbatim_star(x); }

 private:
  TermStore* store_;
};

}  // namespace kleene
