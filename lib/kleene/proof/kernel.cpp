#include "kleene/proof/kernel.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <utility>

namespace kleene {
namespace {

// In the order of Rule.
constexpr std::array<RuleShape, 22> rule_shapes{{
    {"reflexivity", 1, 0},     {"symmetry", 0, 1},        {"transitivity", 0, 2},   {"in_plus", 0, 2},
    {"in_times", 0, 2},        {"in_star", 0, 1},         {"hypothesis", 0, 0},     {"plus_zero", 1, 0},
    {"plus_idem", 1, 0},       {"plus_comm", 2, 0},       {"plus_assoc", 3, 0},     {"times_assoc", 3, 0},
    {"times_plus", 3, 0},      {"plus_times", 3, 0},      {"times_one", 1, 0},      {"one_times", 1, 0},
    {"times_zero", 1, 0},      {"zero_times", 1, 0},      {"left_unrolling", 1, 0}, {"left_induction", 0, 1},
    {"right_unrolling", 1, 0}, {"right_induction", 0, 1},
}};
static_assert(rule_shapes.size() == static_cast<std::size_t>(Rule::right_induction) + 1);

void insist(bool condition, const char* complaint) {
  if (!condition) throw InvalidInference(complaint);
}

// An address could be reused by a later kernel with other hypotheses; a serial number cannot.
std::uint64_t next_kernel_identity() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

}  // namespace

const RuleShape& shape(Rule rule) { return rule_shapes.at(static_cast<std::size_t>(rule)); }

std::optional<Rule> find_rule(std::string_view name) {
  for (std::size_t rule = 0; rule < rule_shapes.size(); ++rule) {
    if (rule_shapes[rule].name == name) return static_cast<Rule>(rule);
  }
  return std::nullopt;
}

Kernel::Kernel(TermStore& store, std::vector<Equation> hypotheses)
    : store_(store), hypotheses_(std::move(hypotheses)), identity_(next_kernel_identity()) {}

Theorem Kernel::instantiate(Rule rule, Term x, Term y, Term z) {
  insist(index(std::max({x, y, z})) < store_.size(), "a term is not in the kernel's store");
  return record({rule, Axioms::left, {index(x), index(y), index(z)}, instance(rule, x, y, z)});
}

Theorem Kernel::infer(Rule rule, const Theorem& premise) {
  const std::uint32_t step = step_of(premise);
  return record({rule, premise.axioms(), {step}, consequence(rule, premise.equation())});
}

Theorem Kernel::infer(Rule rule, const Theorem& first, const Theorem& second) {
  const std::array<std::uint32_t, 3> steps{step_of(first), step_of(second)};
  const Axioms axioms = std::max(first.axioms(), second.axioms());
  return record({rule, axioms, steps, consequence(rule, first.equation(), second.equation())});
}

Theorem Kernel::assume(std::size_t hypothesis) {
  insist(hypothesis < hypotheses_.size(), "there is no such hypothesis");
  return record(
      {Rule::hypothesis, Axioms::left, {static_cast<std::uint32_t>(hypothesis)}, hypotheses_[hypothesis]});
}

Theorem Kernel::theorem(std::size_t step) const {
  insist(step < steps_.size(), "there is no such step");
  return {identity_, static_cast<std::uint32_t>(step), steps_[step]};
}

std::uint32_t Kernel::step_of(const Theorem& theorem) const {
  insist(theorem.kernel_ == identity_, "a theorem comes from another kernel");
  return theorem.step_;
}

Equation Kernel::instance(Rule rule, Term x, Term y, Term z) {
  const auto plus = [&](Term left, Term right) { return store_.verbatim_sum(left, right); };
  const auto times = [&](Term left, Term right) { return store_.verbatim_product(left, right); };
  const auto star = [&](Term operand) { return store_.verbatim_star(operand); };
  switch (rule) {
    case Rule::reflexivity: return {x, x};
    case Rule::plus_zero: return {plus(x, Term::zero), x};
    case Rule::plus_idem: return {plus(x, x), x};
    case Rule::plus_comm: return {plus(x, y), plus(y, x)};
    case Rule::plus_assoc: return {plus(x, plus(y, z)), plus(plus(x, y), z)};
    case Rule::times_assoc: return {times(x, times(y, z)), times(times(x, y), z)};
    case Rule::times_plus: return {times(x, plus(y, z)), plus(times(x, y), times(x, z))};
    case Rule::plus_times: return {times(plus(x, y), z), plus(times(x, z), times(y, z))};
    case Rule::times_one: return {times(x, Term::one), x};
    case Rule::one_times: return {times(Term::one, x), x};
    case Rule::times_zero: return {times(x, Term::zero), Term::zero};
    case Rule::zero_times: return {times(Term::zero, x), Term::zero};
    case Rule::left_unrolling: return {plus(Term::one, times(x, star(x))), star(x)};
    case Rule::right_unrolling: return {plus(Term::one, times(star(x), x)), star(x)};
    default: throw InvalidInference("the rule does not take terms");
  }
}

Equation Kernel::consequence(Rule rule, const Equation& premise) {
  switch (rule) {
    case Rule::symmetry: return {premise.right, premise.left};
    case Rule::in_star: return {store_.verbatim_star(premise.left), store_.verbatim_star(premise.right)};
    case Rule::left_induction:
    case Rule::right_induction: return induction(rule, premise);
    default: throw InvalidInference("the rule does not take one premise");
  }
}

Equation Kernel::consequence(Rule rule, const Equation& first, const Equation& second) {
  switch (rule) {
    case Rule::transitivity:
      insist(first.right == second.left, "the first premise does not end where the second begins");
      return {first.left, second.right};
    case Rule::in_plus:
      return {store_.verbatim_sum(first.left, second.left), store_.verbatim_sum(first.right, second.right)};
    case Rule::in_times:
      return {store_.verbatim_product(first.left, second.left),
              store_.verbatim_product(first.right, second.right)};
    default: throw InvalidInference("the rule does not take two premises");
  }
}

Equation Kernel::induction(Rule rule, const Equation& premise) {
  const bool left_handed = rule == Rule::left_induction;
  const char* complaint = left_handed ? "the premise is not of the form (x + yz) + z = z"
                                      : "the premise is not of the form (x + zy) + z = z";
  const auto operands = [&](Term term, TermKind kind) {
    insist(store_.kind(term) == kind, complaint);
    return std::pair(store_.left(term), store_.right(term));
  };
  const auto [lower, z] = operands(premise.left, TermKind::sum);
  const auto [x, step] = operands(lower, TermKind::sum);
  const auto [first, second] = operands(step, TermKind::product);
  insist(premise.right == z && (left_handed ? second : first) == z, complaint);
  const Term least = left_handed ? store_.verbatim_product(store_.verbatim_star(first), x)
                                 : store_.verbatim_product(x, store_.verbatim_star(second));
  return {store_.verbatim_sum(least, z), z};
}

Theorem Kernel::record(Inference step) {
  insist(steps_.size() < std::numeric_limits<std::uint32_t>::max(), "there are too many steps to number");
  if (step.rule == Rule::right_unrolling || step.rule == Rule::right_induction) step.axioms = Axioms::both;
  steps_.push_back(step);
  return theorem(steps_.size() - 1);
}

}  // namespace kleene
