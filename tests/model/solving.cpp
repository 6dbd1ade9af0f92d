#include "kleene/model/countermodel.hpp"
#include "kleene/solve/automaton.hpp"
#include "kleene/solve/solution.hpp"
#include "kleene/solve/solve.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"

namespace kleene::test {
namespace {

// ĥ is a homomorphism, so solving in the model must give the values of the symbolic least solution.
template <ModelAlternative M>
void require_solver_commutes_with_fold(const M& model, TermStore& store, const Automaton& automaton) {
  const auto& semiring = model.semiring();
  const LinearSystem<Term> symbolic = linear_system(automaton);
  LinearSystem<typename M::Value> system;
  for (const Term constant : symbolic.constants) system.constants.push_back(value_in(model, store, constant));
  for (const auto& [row, column, label] : symbolic.entries) {
    system.entries.push_back({row, column, value_in(model, store, label)});
  }
  std::vector<typename M::Value> expected;
  for (const Term term : least_solution(store, automaton, Effort::low)) {
    expected.push_back(value_in(model, store, term));
  }
  REQUIRE(is_solution(semiring, system, expected));
  for (const Method method : {Method::automatic, Method::backhouse, Method::conway}) {
    REQUIRE((solve(semiring, system, {method}) == expected));
  }
}

}  // namespace

TEST_CASE("the one solver works over relations, powersets and tables") {
  const TableAlgebra nilpotent({3, 0, 1, {0, 1, 2, 1, 1, 1, 2, 1, 2}, {0, 0, 0, 0, 1, 2, 0, 2, 0}, {}});
  Random random(8);
  for (int round = 0; round < 30; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 2);
    const Automaton automaton = random_automaton(store, random, 1 + random.below(4), letters, 0.3);
    const PowersetModel sets =
        transition_model(store, random_automaton(store, random, 2, letters, 0.4), letters);
    const PowersetModel wider =
        transition_model(store, random_automaton(store, random, 5, letters, 0.2), letters);
    require_solver_commutes_with_fold(sets, store, automaton);
    require_solver_commutes_with_fold(RelationalModel{wider.points, wider.letters}, store, automaton);
    require_solver_commutes_with_fold(TableModel{nilpotent, {{letters[0], 2}, {letters[1], 1}}}, store,
                                      automaton);
  }
}

}  // namespace kleene::test
