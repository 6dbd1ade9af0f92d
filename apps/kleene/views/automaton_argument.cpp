#include "views/automaton_argument.hpp"

#include "load.hpp"

namespace kleene::cli {

std::vector<Option> with_automaton_argument(const std::vector<Option>& more) {
  std::vector<Option> options{
      {"E", "", "An expression, or @path for an automaton in a file", {}, Occurs::once},
      {"--verbatim", "", "Build the paper's A_e, on terms as they are written and with unreachable states"}};
  options.insert(options.end(), more.begin(), more.end());
  return with_reader_options(std::move(options));
}

TermAutomaton automaton_argument(Invocation& invocation) {
  std::variant<Term, Automaton> given = term_or_automaton(invocation, "E");
  const bool verbatim = invocation.has("--verbatim");
  if (const Term* term = std::get_if<Term>(&given)) {
    return (verbatim ? verbatim_antimirov : antimirov)(invocation.store(), *term, invocation.budget());
  }
  if (verbatim) throw InputError("--verbatim is for an expression, and this is an automaton already");
  return {std::get<Automaton>(std::move(given)), {}};
}

PrintOptions state_print_options(const Invocation& invocation) {
  PrintOptions options = invocation.print_options();
  options.exact_grouping = invocation.has("--verbatim");
  return options;
}

// Each derivative of a word repeats the rest of it, so the names can be quadratically longer than the input.
void name_states_by_terms(Invocation& invocation, TermAutomaton& given) {
  constexpr std::size_t max_bytes = 5'000'000;
  const PrintOptions options = state_print_options(invocation);
  std::vector<std::string> names;
  std::size_t bytes = 0;
  for (const Term term : given.terms) {
    bytes += names.emplace_back(to_string(invocation.store(), term, options, invocation.budget())).size();
    if (bytes <= max_bytes) continue;
    invocation.warnings().push_back(
        {"the terms of the states are past 5 MB in all, so states are only numbered"});
    given.terms.clear();
    return;
  }
  for (std::size_t at = 0; at < names.size(); ++at)
    given.automaton.set_name(handle<State>(at), std::move(names[at]));
}

}  // namespace kleene::cli
