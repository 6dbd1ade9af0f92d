#include "invocation.hpp"
#include "kleene/automaton/letter_automaton.hpp"
#include "kleene/io/automaton_drawing.hpp"
#include "kleene/io/write_automaton.hpp"
#include "views/automaton_argument.hpp"
#include "views/automaton_listing.hpp"
#include "views/picture.hpp"

namespace kleene::cli {
namespace {

std::string written_automaton(Invocation& run) {
  const TermStore& store = run.store();
  const std::string format = run.format();
  TermAutomaton given = automaton_argument(run);
  Automaton& automaton = given.automaton;
  if (run.has("--letters") || format == "json") automaton = letter_automaton(store, automaton, run.budget());
  if (format == "att") return to_att(store, automaton, run.budget());
  if (format == "mata") return to_mata(store, automaton, run.budget());
  if (format == "jff") return to_jflap(store, automaton, &run.warnings(), run.budget());

  if (run.has("--numbered")) given.terms.clear();
  name_states_by_terms(run, given);
  const PrintOptions options = state_print_options(run);
  if (is_picture(format)) {
    return picture(run, given.terms.empty() ? draw(store, automaton, options) : draw(store, given, options));
  }
  if (format == "equations") return to_equations(store, automaton, run.notation(), run.budget());
  return format == "json" ? automaton_json(store, automaton) : automaton_text(store, automaton, options);
}

Exit run_automaton(Invocation& run) {
  run.out().write(written_automaton(run));
  return Exit::done;
}

}  // namespace

Command automaton_command() {
  return {
      "automaton",
      "Build Antimirov's automaton of an expression, or draw or convert an automaton",
      {"kleene automaton 'a(ba)*'", "kleene automaton 'a(ba)*' --verbatim --format tikz",
       "kleene automaton '(a+b)*abb' --format jff"},
      {"dot", "svg", "tikz", "att", "jff", "mata", "equations"},
      with_automaton_argument({{"--numbered", "", "Call the states q0, q1, … and not by their terms"},
                               {"--letters", "", "Remove ε-edges, and take words and terms on edges apart"}}),
      run_automaton};
}

}  // namespace kleene::cli
