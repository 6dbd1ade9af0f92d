#include "views/automaton_listing.hpp"

#include <fmt/core.h>

#include "json.hpp"
#include "views/columns.hpp"
#include "views/counted.hpp"

namespace kleene::cli {

std::string states_text(const Automaton& automaton) {
  Rows rows;
  for (const State state : automaton.states()) {
    std::string role = automaton.is_initial(state) ? "initial" : "";
    if (automaton.is_final(state)) role += role.empty() ? "final" : ", final";
    rows.push_back({std::to_string(index(state)), automaton.name(state), std::move(role)});
  }
  return in_columns(rows);
}

std::string automaton_text(const TermStore& store, const Automaton& automaton, const PrintOptions& options) {
  std::string text = fmt::format("{}, {}\n", counted(automaton.size(), "state"),
                                 counted(automaton.transition_count(), "transition"));
  if (automaton.size() > 0) text += '\n' + states_text(automaton);
  if (automaton.transition_count() > 0) text += '\n';
  for (const auto [source, label, target] : automaton.transitions()) {
    text += fmt::format("{} -{}-> {}\n", index(source),
                        label == Term::one ? "ε" : to_string(store, label, options), index(target));
  }
  return text;
}

std::string automaton_json(const TermStore& store, const Automaton& automaton) {
  Json states = Json::array();
  Json transitions = Json::array();
  for (const State state : automaton.states()) {
    states.push_back(automaton.name(state));
    for (const auto [source, label, target] : automaton.transitions(state)) {
      transitions.push_back({source, store.name(store.letter_of(label)), target});
    }
  }
  return json_text({{"states", std::move(states)},
                    {"initial", automaton.initial_states()},
                    {"final", automaton.final_states()},
                    {"transitions", std::move(transitions)}}) +
         '\n';
}

}  // namespace kleene::cli
