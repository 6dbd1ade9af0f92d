#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "kleene/proof/product_rules.hpp"

namespace kleene::detail {

/// A sum Σ of any number of terms as a balanced tree, so that a summand is few steps from the whole.
class FiniteSum {
 public:
  /// Gives a fact about the summand with this index.
  using Facts = std::function<Inequality(std::size_t)>;

  FiniteSum(Derivation& derive, std::span<const Term> summands);

  [[nodiscard]] Term term() const { return nodes_.empty() ? Term::zero : nodes_[1]; }

  /// A summand ≤ Σ.
  Inequality contains(std::size_t summand);
  /// From u ≤ w for each summand u: Σ ≤ w.
  [[nodiscard]] Inequality below(Term w, const Facts& facts) const;
  /// From x▹u ≤ w for each summand u: x▹Σ ≤ w.
  [[nodiscard]] Inequality image_below(const ProductRules& act, Term x, Term w, const Facts& facts) const;

 private:
  using Combine = std::function<Inequality(const Inequality&, const Inequality&)>;

  [[nodiscard]] std::size_t size() const { return nodes_.size() / 2; }
  [[nodiscard]] Inequality gather(std::size_t node, const Facts& facts, const Combine& combine) const;
  Inequality node_below_whole(std::size_t node);

  Derivation* derive_;
  /// Node n is the sum of nodes 2n and 2n + 1. The summands fill the second half.
  std::vector<Term> nodes_;
  std::vector<std::optional<Inequality>> below_whole_;
};

}  // namespace kleene::detail
