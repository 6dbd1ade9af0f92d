#include "kleene/proof/detail/skeleton.hpp"

namespace kleene::detail {

Skeleton::Skeleton(Derivation& derive, Term term)
    : parts{{term, left_end, right_end}}, rightwards(2), leftwards(2) {
  const TermStore& store = derive.store();
  for (std::size_t at = 0; at < parts.size(); ++at) {
    derive.spend(16, "writing out a side");
    parts[at].operands = parts.size();
    const Part part = parts[at];
    switch (store.kind(part.term)) {
      case TermKind::zero: break;
      case TermKind::one:
      case TermKind::letter: link(part.left, part.term, part.right); break;
      case TermKind::sum:
        parts.push_back({store.left(part.term), part.left, part.right});
        parts.push_back({store.right(part.term), part.left, part.right});
        break;
      case TermKind::product: {
        const Point middle = add_point();
        parts.push_back({store.left(part.term), part.left, middle});
        parts.push_back({store.right(part.term), middle, part.right});
        break;
      }
      case TermKind::star: {
        const Point loop = add_point();
        link(part.left, Term::one, loop);
        link(loop, Term::one, part.right);
        parts.push_back({store.operand(part.term), loop, loop});
        break;
      }
    }
  }
}

Skeleton::Point Skeleton::add_point() {
  rightwards.emplace_back();
  leftwards.emplace_back();
  return static_cast<Point>(rightwards.size() - 1);
}

void Skeleton::link(Point left, Term label, Point right) {
  rightwards[left].push_back({label, right});
  leftwards[right].push_back({label, left});
}

}  // namespace kleene::detail
