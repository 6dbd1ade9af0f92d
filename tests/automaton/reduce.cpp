#include "kleene/automaton/detail/reduce.hpp"

#include "kleene/automaton/detail/unfolding.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {

TEST_CASE("every reduced form of an automaton has its language") {
  TermStore store;
  Random random(1);
  const std::vector<Letter> letters = first_letters(store, 2);
  std::size_t other_forms = 0;
  for (int round = 0; round < 100; ++round) {
    Automaton automaton = random_automaton(store, random, 2 + random.below(6), letters, 0.2);
    if (round % 3 == 0) automaton.add_transition(State{0}, Term::one, State{1});
    const detail::Nfa nfa = detail::unfold(store, automaton, detail::Runs::exact, {}).nfa;
    const std::vector<detail::Nfa> forms = detail::reduced_forms(nfa, {});
    CHECK(forms.front().size() <= nfa.size());
    CHECK(forms.front().arc_count() <= nfa.arc_count());
    const Language words = words_up_to(store, automaton, 6);
    for (const detail::Nfa& form : forms)
      CHECK(words_up_to(store, detail::to_automaton(store, form), 6) == words);
    other_forms += forms.size() - 1;
  }
  CHECK(other_forms > 50);
}

TEST_CASE("the reduced forms include small automata for a language and for its mirror image") {
  const auto fewest_states = [](std::string_view text) {
    TermStore store;
    const detail::Nfa nfa = detail::unfold(store, parse_term(store, text), detail::Runs::exact, {}).nfa;
    return std::ranges::min(detail::reduced_forms(nfa, {}), {}, &detail::Nfa::size).size();
  };
  CHECK(fewest_states("(aa)* + a(aa)*") == 1);
  CHECK(fewest_states("(a+b)*a(a+b)(a+b) + b*aab") == 4);
  CHECK(fewest_states("(a+b)(a+b)a(a+b)* + baab*") == 4);
  CHECK(fewest_states("a∅") == 0);
}

}  // namespace kleene::test
