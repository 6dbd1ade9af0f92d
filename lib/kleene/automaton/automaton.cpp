#include "kleene/automaton/automaton.hpp"

#include <stdexcept>
#include <utility>

namespace kleene {

State Automaton::add_state(std::string name) {
  const auto added = handle<State>(size());
  states_.emplace_back();
  if (!name.empty()) set_name(added, std::move(name));
  return added;
}

void Automaton::add_transition(State source, Term label, State target) {
  if (index(target) >= size()) throw std::out_of_range("a transition to a state that the automaton lacks");
  states_.at(index(source)).out.push_back({source, label, target});
  ++transition_count_;
}

void Automaton::set_name(State state, std::string name) {
  if (index(state) >= size()) throw std::out_of_range("a name for a state that the automaton lacks");
  if (names_.size() <= index(state)) names_.resize(index(state) + std::size_t{1});
  names_[index(state)] = std::move(name);
}

std::string Automaton::name(State state) const {
  if (index(state) < names_.size() && !names_[index(state)].empty()) return names_[index(state)];
  return std::string("q").append(std::to_string(index(state)));
}

std::vector<State> Automaton::states() const {
  std::vector<State> all(size());
  for (std::size_t at = 0; at < all.size(); ++at) all[at] = handle<State>(at);
  return all;
}

std::vector<State> Automaton::initial_states() const {
  std::vector<State> chosen = states();
  std::erase_if(chosen, [this](State state) { return !is_initial(state); });
  return chosen;
}

std::vector<State> Automaton::final_states() const {
  std::vector<State> chosen = states();
  std::erase_if(chosen, [this](State state) { return !is_final(state); });
  return chosen;
}

std::vector<Transition> Automaton::transitions() const {
  std::vector<Transition> all;
  all.reserve(transition_count_);
  for (const StateData& state : states_) all.insert(all.end(), state.out.begin(), state.out.end());
  return all;
}

}  // namespace kleene
