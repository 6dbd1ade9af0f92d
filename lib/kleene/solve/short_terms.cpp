#include "kleene/solve/short_terms.hpp"

#include "kleene/semiring/terms.hpp"
#include "kleene/solve/solve.hpp"

namespace kleene {

Term short_answer(TermStore& store, const LinearSystem<Term>& system, std::span<const State> starts,
                  Effort /*effort*/, const Budget& budget) {
  return solve_from(TermSemiring(store), system, starts, {.budget = budget});
}

std::vector<Term> short_solution(TermStore& store, const LinearSystem<Term>& system, Effort /*effort*/,
                                 const Budget& budget) {
  return solve(TermSemiring(store), system, {.budget = budget});
}

}  // namespace kleene
