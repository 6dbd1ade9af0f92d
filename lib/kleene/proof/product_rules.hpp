#pragma once

#include "kleene/proof/derivation.hpp"

namespace kleene {

enum class Hand { left, right };

/// Derived rules for multiplication, written once for both sides: x▹v is xv for the left hand and vx for the
/// right. Only `star_absorbs` and `star_preserves`, for the right hand, use the right-handed axioms.
class ProductRules {
 public:
  ProductRules(Derivation& derive, Hand hand) : derive_(derive), hand_(hand) {}

  [[nodiscard]] Derivation& derivation() const { return derive_; }
  [[nodiscard]] Hand hand() const { return hand_; }
  [[nodiscard]] ProductRules opposite() const { return {derive_, is_left() ? Hand::right : Hand::left}; }

  /// The term x▹v.
  [[nodiscard]] Term apply(Term x, Term v) const;
  /// The x and the v of a term x▹v.
  [[nodiscard]] Term actor(Term product) const;
  [[nodiscard]] Term target(Term product) const { return opposite().actor(product); }

  /// 1▹v = v
  [[nodiscard]] Theorem unit(Term v) const;
  /// (x▹y)▹v = x▹(y▹v)
  [[nodiscard]] Theorem associate(Term x, Term y, Term v) const;
  /// (x + y)▹v = x▹v + y▹v
  [[nodiscard]] Theorem distribute(Term x, Term y, Term v) const;

  /// 0▹v ≤ w
  [[nodiscard]] Inequality zero_below(Term v, Term w) const;
  /// From u ≤ v: x▹u ≤ x▹v.
  [[nodiscard]] Inequality monotone(Term x, const Inequality& operands) const;
  /// From x▹v ≤ w and y▹v ≤ w: (x + y)▹v ≤ w.
  [[nodiscard]] Inequality sum_below(const Inequality& left, const Inequality& right) const;
  /// From x▹u ≤ w and y▹v ≤ u: (x▹y)▹v ≤ w.
  [[nodiscard]] Inequality product_below(const Inequality& outer, const Inequality& inner) const;
  /// From (x + y)▹v ≤ w: x▹v ≤ w and y▹v ≤ w.
  [[nodiscard]] std::array<Inequality, 2> summands_below(const Inequality& sum) const;
  /// From (x▹y)▹v ≤ w: x▹(y▹v) ≤ w.
  [[nodiscard]] Inequality regroup(const Inequality& bound) const;
  /// From 1▹v ≤ w: v ≤ w.
  [[nodiscard]] Inequality drop_unit(const Inequality& bound) const;

  /// v ≤ x*▹v
  [[nodiscard]] Inequality star_extends(Term x, Term v) const;
  /// x▹(x*▹v) ≤ x*▹v, by unrolling.
  [[nodiscard]] Inequality star_absorbs(Term x, Term v) const;
  /// From x▹v ≤ v: x*▹v ≤ v, by induction.
  [[nodiscard]] Inequality star_preserves(const Inequality& invariant) const;

 private:
  [[nodiscard]] bool is_left() const { return hand_ == Hand::left; }

  Derivation& derive_;
  Hand hand_;
};

}  // namespace kleene
