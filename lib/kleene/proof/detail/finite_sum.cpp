#include "kleene/proof/detail/finite_sum.hpp"

namespace kleene::detail {

FiniteSum::FiniteSum(Derivation& derive, std::span<const Term> summands)
    : derive_(&derive), nodes_(summands.size()) {
  derive.spend(4 * summands.size(), "building sums");
  nodes_.insert(nodes_.end(), summands.begin(), summands.end());
  for (std::size_t node = size(); node-- > 1;) {
    nodes_[node] = derive.store().verbatim_sum(nodes_[2 * node], nodes_[2 * node + 1]);
  }
}

Inequality FiniteSum::contains(std::size_t summand) {
  if (size() == 1) return derive_->below_itself(term());
  below_whole_.resize(nodes_.size());
  return node_below_whole(size() + summand);
}

Inequality FiniteSum::below(Term w, const Facts& facts) const {
  if (nodes_.empty()) return derive_->zero_below(w);
  if (term() == w) return derive_->below_itself(w);
  return gather(1, facts, [&](const Inequality& u, const Inequality& v) { return derive_->join(u, v); });
}

Inequality FiniteSum::image_below(const ProductRules& act, Term x, Term w, const Facts& facts) const {
  const ProductRules summands_act = act.opposite();
  if (nodes_.empty()) return summands_act.zero_below(x, w);
  return gather(1, facts,
                [&](const Inequality& u, const Inequality& v) { return summands_act.sum_below(u, v); });
}

// This and the next recurse only as deep as the tree, which is balanced.
Inequality FiniteSum::gather(std::size_t node, const Facts& facts, const Combine& combine) const {
  if (node >= size()) return facts(node - size());
  const Inequality left = gather(2 * node, facts, combine);
  return combine(left, gather(2 * node + 1, facts, combine));
}

Inequality FiniteSum::node_below_whole(std::size_t node) {
  if (!below_whole_.at(node)) {
    const std::size_t parent = node / 2;
    const Term left = nodes_[2 * parent];
    const Term right = nodes_[2 * parent + 1];
    const Inequality below_parent =
        node % 2 == 0 ? derive_->left_below_sum(left, right) : derive_->right_below_sum(left, right);
    below_whole_[node] =
        parent == 1 ? below_parent : derive_->transitive(below_parent, node_below_whole(parent));
  }
  return *below_whole_[node];
}

}  // namespace kleene::detail
