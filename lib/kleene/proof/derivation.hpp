#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>

#include "kleene/core/budget.hpp"
#include "kleene/proof/kernel.hpp"

namespace kleene {

/// A theorem lower + upper = upper, read as lower ≤ upper.
struct Inequality {
  Term lower;
  Theorem theorem;

  [[nodiscard]] Term upper() const { return theorem.right(); }
};

/// Derived rules for equality and order. They go through the kernel and need no trust. A left-handed theorem
/// that is asked for again is shared, not derived again.
class Derivation {
 public:
  explicit Derivation(Kernel& kernel, Budget budget = {});
  Derivation(const Derivation&) = delete;
  Derivation& operator=(const Derivation&) = delete;
  ~Derivation();

  [[nodiscard]] TermStore& store() const { return kernel_.store(); }
  [[nodiscard]] const Budget& budget() const { return budget_; }

  /// Steps derived so far, plus the worth in steps of the tables built on the way.
  [[nodiscard]] std::size_t work() const {
    return kernel_.steps().size() + table_entries_ / entries_per_step;
  }
  /// Past this much work, rules throw LimitError.
  void limit_work(std::size_t steps) { work_limit_ = steps; }
  [[nodiscard]] std::size_t work_left() const { return work_limit_ - std::min(work_limit_, work()); }
  /// Counts entries of automata and other tables as work. `activity` must be a string literal.
  void spend(std::size_t entries, const char* activity);

  Theorem axiom(Rule rule, Term x, Term y = Term::zero, Term z = Term::zero);
  Theorem infer(Rule rule, const Theorem& premise);
  Theorem reflexive(Term x) { return axiom(Rule::reflexivity, x); }
  Theorem symmetric(const Theorem& equation);
  /// From x = y, y = …, … = z: x = z.
  Theorem chain(std::initializer_list<Theorem> equations);
  Theorem in_plus(const Theorem& left, const Theorem& right);
  Theorem in_times(const Theorem& left, const Theorem& right);
  /// From x = y: x + z = y + z.
  Theorem in_plus(const Theorem& left, Term right) { return in_plus(left, reflexive(right)); }
  /// From y = z: x + y = x + z.
  Theorem in_plus(Term left, const Theorem& right) { return in_plus(reflexive(left), right); }

  /// x ≤ x
  Inequality below_itself(Term x);
  /// 0 ≤ x
  Inequality zero_below(Term x);
  /// x ≤ x + y
  Inequality left_below_sum(Term x, Term y);
  /// y ≤ x + y
  Inequality right_below_sum(Term x, Term y);
  /// 1 ≤ x*
  Inequality one_below_star(Term x);
  /// From x ≤ z and y ≤ z: x + y ≤ z.
  Inequality join(const Inequality& left, const Inequality& right);
  /// From x ≤ y and y ≤ z: x ≤ z.
  Inequality transitive(const Inequality& first, const Inequality& second);
  /// From x = y and y ≤ z: x ≤ z.
  Inequality transitive(const Theorem& first, const Inequality& second);
  /// From x ≤ y and y = z: x ≤ z.
  Inequality transitive(const Inequality& first, const Theorem& second);
  /// From x ≤ y and y ≤ x: x = y.
  Theorem antisymmetric(const Inequality& first, const Inequality& second);

 private:
  static constexpr std::size_t entries_per_step = 8;
  struct Known;

  Theorem infer(Rule rule, const Theorem& first, const Theorem& second);
  Theorem share(const Theorem& theorem);
  std::optional<Inequality> recall(Term lower, Term upper);
  void check_limits(const char* activity) const;

  Kernel& kernel_;
  Budget budget_;
  std::unique_ptr<Known> known_;
  std::size_t table_entries_ = 0;
  std::size_t work_limit_ = std::numeric_limits<std::size_t>::max();
};

}  // namespace kleene
