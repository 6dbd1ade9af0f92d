#include "kleene/model/detail/compile.hpp"

#include "kleene/term/fold.hpp"

namespace kleene::detail {
namespace {

void add_inequalities(std::vector<Circuit::Inequality>& list, Circuit::Wire left, Comparison comparison,
                      Circuit::Wire right) {
  if (comparison != Comparison::at_least) list.push_back({left, right});
  if (comparison != Comparison::at_most) list.push_back({right, left});
}

}  // namespace

Circuit compile(const TermStore& store, const Claim& claim) {
  using Op = Circuit::Op;
  const Schedule plan = schedule(store, claim.sides());
  Circuit circuit;
  for (const Schedule::Step& step : plan.steps) {
    switch (store.kind(step.term)) {
      case TermKind::zero: circuit.gates.push_back({Op::zero}); break;
      case TermKind::one: circuit.gates.push_back({Op::one}); break;
      case TermKind::letter:
        circuit.gates.push_back({Op::letter, static_cast<Circuit::Wire>(circuit.letters++)});
        break;
      case TermKind::sum: circuit.gates.push_back({Op::plus, step.left, step.right}); break;
      case TermKind::product: circuit.gates.push_back({Op::times, step.left, step.right}); break;
      case TermKind::star: circuit.gates.push_back({Op::star, step.left, step.left}); break;
    }
  }
  auto side = plan.roots.begin();
  for (const Formula& hypothesis : claim.hypotheses) {
    add_inequalities(circuit.hypotheses, side[0], hypothesis.comparison, side[1]);
    side += 2;
  }
  add_inequalities(circuit.goals, side[0], claim.goal.comparison, side[1]);
  return circuit;
}

}  // namespace kleene::detail
