#pragma once

#include <cstdint>
#include <span>

#include "kleene/semiring/semiring.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// Terms in ACI normal form. The other laws hold of the languages, which `==` does not compare.
class TermSemiring {
 public:
  using Value = Term;
  static constexpr bool idempotent = true;

  explicit TermSemiring(TermStore& store) : store_(&store) {}

  [[nodiscard]] static Term zero() { return Term::zero; }
  [[nodiscard]] static Term one() { return Term::one; }
  [[nodiscard]] Term plus(Term x, Term y) const { return store_->sum(x, y); }
  [[nodiscard]] Term times(Term x, Term y) const { return store_->product(x, y); }
  [[nodiscard]] Term star(Term x) const { return store_->star(x); }

  /// What the sparse solver keeps small when it chooses an order.
  [[nodiscard]] double size(Term x) const { return static_cast<double>(store_->width(x)); }
  [[nodiscard]] TermStore& store() const { return *store_; }

 private:
  TermStore* store_;
};

}  // namespace kleene
