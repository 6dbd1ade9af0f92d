#include "kleene/solve/automaton.hpp"

#include "kleene/solve/short_terms.hpp"

namespace kleene {

LinearSystem<Term> linear_system(const Automaton& automaton) {
  LinearSystem<Term> system;
  for (const State state : automaton.states()) {
    system.constants.push_back(automaton.is_final(state) ? Term::one : Term::zero);
    for (const auto& [source, label, target] : automaton.transitions(state)) {
      system.entries.push_back({source, target, label});
    }
  }
  return system;
}

std::vector<Term> least_solution(TermStore& store, const Automaton& automaton, Effort effort,
                                 const Budget& budget) {
  return short_solution(store, linear_system(automaton), effort, budget);
}

Term to_term(TermStore& store, const Automaton& automaton, Effort effort, const Budget& budget) {
  return short_answer(store, linear_system(automaton), automaton.initial_states(), effort, budget);
}

}  // namespace kleene
