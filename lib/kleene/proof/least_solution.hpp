#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "kleene/proof/product_rules.hpp"

namespace kleene {

/// The constraint label▹s(to) ≤ s(from) on a solution s.
struct Constraint {
  std::uint32_t from = 0;
  Term label = Term::zero;
  std::uint32_t to = 0;
};

/// The paper's least-solution theorem, with proofs: Backhouse's elimination on the unknowns 0 to n − 1.
/// Index n is the exit, where s is 1, so the constraints that lead to it make up the vector b.
/// The left hand gives X = MX + b within the left-handed axioms; the right hand gives its mirror image.
class LeastSolution {
 public:
  /// A term v(q) for each unknown and the exit, and a fact for each constraint, by index.
  struct Candidate {
    std::function<Term(std::uint32_t)> value;
    std::function<Inequality(std::size_t)> fact;
  };

  LeastSolution(const ProductRules& act, std::uint32_t unknowns, std::span<const Constraint> constraints);
  LeastSolution(LeastSolution&& other) noexcept;
  LeastSolution& operator=(LeastSolution&& other) noexcept;
  ~LeastSolution();

  /// s(q)
  [[nodiscard]] Term term(std::uint32_t unknown) const;

  /// label▹s(to) ≤ s(from)
  Inequality satisfies(std::size_t constraint);
  /// From label▹v(to) ≤ v(from) for all constraints: s(q)▹v(exit) ≤ v(q).
  /// That is, s▹e is below every e-solution.
  Inequality is_least(std::uint32_t unknown, const Candidate& v);
  /// From v(from)▹label ≤ v(to) for all constraints: v(q)▹s(q) ≤ v(exit), for each q that is asked for.
  /// This takes the induction of the other hand.
  std::vector<Inequality> carries_to_exit(std::span<const std::uint32_t> unknowns, const Candidate& v);

 private:
  class Elimination;
  std::unique_ptr<Elimination> elimination_;
};

}  // namespace kleene
