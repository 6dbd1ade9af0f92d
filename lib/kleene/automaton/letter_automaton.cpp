#include "kleene/automaton/letter_automaton.hpp"

#include <unordered_set>

#include "kleene/automaton/detail/unfolding.hpp"

namespace kleene {

Automaton letter_automaton(const TermStore& store, const Automaton& automaton, const Budget& budget) {
  Automaton result = detail::to_automaton(store, detail::on_letters(store, automaton, budget));
  std::unordered_set<std::string> taken;
  for (const State state : result.states()) {
    const bool added = index(state) >= automaton.size();
    std::string name = (added ? result : automaton).name(state);
    while (!taken.insert(name).second && added) name += '0';
    result.set_name(state, std::move(name));
  }
  return result;
}

}  // namespace kleene
