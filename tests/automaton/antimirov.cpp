#include "kleene/automaton/antimirov.hpp"

#include <algorithm>
#include <set>

#include "kleene/automaton/letter_automaton.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

/// The paper's recursive definitions, word for word.
struct AntimirovDefinitions {
  using Set = std::set<Term>;
  TermStore& store;

  static Set unite(Set first, const Set& second) {
    first.insert(second.begin(), second.end());
    return first;
  }

  Set then(const Set& terms, Term factor) {
    Set products;
    for (const Term term : terms) products.insert(store.verbatim_product(term, factor));
    return products;
  }

  Set partial(Term e, Letter a) {
    switch (store.kind(e)) {
      case TermKind::letter: return store.letter_of(e) == a ? Set{Term::one} : Set{};
      case TermKind::sum: return unite(partial(store.left(e), a), partial(store.right(e), a));
      case TermKind::product:
        return unite(then(partial(store.left(e), a), store.right(e)),
                     matches(store, store.left(e), {}) ? partial(store.right(e), a) : Set{});
      case TermKind::star: return then(partial(store.operand(e), a), e);
      default: return {};
    }
  }

  Set iota(Term e) {
    switch (store.kind(e)) {
      case TermKind::zero: return {};
      case TermKind::sum: return unite(iota(store.left(e)), iota(store.right(e)));
      case TermKind::product: return then(iota(store.left(e)), store.right(e));
      case TermKind::star: return unite(then(iota(store.operand(e)), e), {Term::one});
      default: return {e};
    }
  }

  Set rho(Term e) {
    switch (store.kind(e)) {
      case TermKind::zero: return {};
      case TermKind::sum: return unite(rho(store.left(e)), rho(store.right(e)));
      case TermKind::product: return unite(then(rho(store.left(e)), store.right(e)), rho(store.right(e)));
      case TermKind::star: return unite(then(rho(store.operand(e)), e), {Term::one});
      default: return {e, Term::one};
    }
  }
};

bool lists_once(const std::vector<Term>& listed, const std::set<Term>& expected) {
  return std::is_permutation(listed.begin(), listed.end(), expected.begin(), expected.end());
}

Automaton started_at(Automaton automaton, State start) {
  for (const State state : automaton.states()) automaton.set_initial(state, state == start);
  return automaton;
}

}  // namespace

TEST_CASE("∂, ι and ρ are the paper's, on every small term and on larger random ones") {
  TermStore store;
  const auto letters = first_letters(store, 2);
  std::vector<Term> terms = all_terms(store, 5, letters);
  Random random(11);
  for (int round = 0; round < 200; ++round) terms.push_back(random_term(store, random, 16, letters));

  AntimirovDefinitions paper{store};
  for (const Term e : terms) {
    REQUIRE(lists_once(initial_terms(store, e), paper.iota(e)));
    REQUIRE(lists_once(state_terms(store, e), paper.rho(e)));
    for (const Letter a : letters) REQUIRE(lists_once(derivatives(store, e, a), paper.partial(e, a)));
  }
}

TEST_CASE("A_e of a(ba)* is the paper's figure") {
  TermStore store;
  const auto [automaton, terms] = verbatim_antimirov(store, parse_term(store, "a(ba)*"));
  std::vector<Term> expected;
  for (const char* text : {"a(ba)*", "1·(ba)*", "(ba)(ba)*", "(1·a)(ba)*", "1"}) {
    expected.push_back(parse_term(store, text));
  }
  CHECK(terms == expected);
  CHECK(automaton.initial_states() == std::vector{State{0}});
  CHECK(automaton.final_states() == std::vector{State{1}, State{4}});
  const Term a = store.atom("a");
  const Term b = store.atom("b");
  CHECK(automaton.transitions() == std::vector<Transition>{{State{0}, a, State{1}},
                                                           {State{1}, b, State{3}},
                                                           {State{2}, b, State{3}},
                                                           {State{3}, a, State{1}}});
}

TEST_CASE("each state of an Antimirov automaton accepts its term") {
  TermStore store;
  const auto letters = first_letters(store, 2);
  Random random(12);
  for (std::size_t round = 0; round < 120; ++round) {
    const Term e = random_term(store, random, 1 + round % 14, letters);
    for (const auto& [automaton, terms] : {verbatim_antimirov(store, e), antimirov(store, e)}) {
      REQUIRE(words_up_to(store, automaton, 4) == words_up_to(store, e, 4));
      for (const State state : automaton.states()) {
        REQUIRE(words_up_to(store, started_at(automaton, state), 3) ==
                words_up_to(store, terms[index(state)], 3));
      }
    }
  }
}

TEST_CASE("the lean automaton has the reachable derivatives in normal form, and no more") {
  TermStore store;
  const auto letters = first_letters(store, 3);
  Random random(13);
  for (std::size_t round = 0; round < 300; ++round) {
    const Term e = random_term(store, random, 1 + round % 25, letters);
    const auto [automaton, terms] = antimirov(store, e);
    REQUIRE(terms.size() <= store.width(e) + 1);
    REQUIRE(std::set(terms.begin(), terms.end()).size() == terms.size());
    REQUIRE(terms.at(0) == store.normalize(e));
    for (const State state : automaton.states()) {
      std::set<std::pair<Term, Term>> expected;
      std::set<std::pair<Term, Term>> found;
      for (const Letter a : letters) {
        for (const Term next : derivatives(store, terms[index(state)], a)) {
          expected.emplace(store.term(a), store.normalize(next));
        }
      }
      for (const Transition& edge : automaton.transitions(state))
        found.emplace(edge.label, terms[index(edge.target)]);
      REQUIRE(found == expected);
    }
  }
}

TEST_CASE("a letter automaton keeps the name and language of every state") {
  TermStore store;
  const auto letters = first_letters(store, 2);
  Random random(14);
  for (int round = 0; round < 60; ++round) {
    Automaton given = random_automaton(store, random, 3, letters, 0.1);
    given.set_name(State{1}, "q3");
    for (int edge = 0; edge < 3; ++edge) {
      const Term label = random_term(store, random, 1 + random.below(6), letters);
      const auto source = handle<State>(random.below(3));
      given.add_transition(source, label, handle<State>(random.below(3)));
    }
    const Automaton plain = letter_automaton(store, given);
    for (const Transition& edge : plain.transitions()) REQUIRE(store.kind(edge.label) == TermKind::letter);
    REQUIRE(plain.initial_states() == given.initial_states());
    for (const State state : given.states()) {
      REQUIRE(plain.name(state) == given.name(state));
      REQUIRE(words_up_to(store, started_at(plain, state), 4) ==
              words_up_to(store, started_at(given, state), 4));
    }
    std::set<std::string> names;
    for (const State state : plain.states()) REQUIRE(names.insert(plain.name(state)).second);
  }
}

TEST_CASE("Antimirov's construction does not recurse", "[slow]") {
  TermStore store;
  const Term stars = parse_term(store, "a" + std::string(200'000, '*'));
  CHECK(antimirov(store, stars).terms.size() == 1);
  CHECK(derivatives(store, stars, store.letter("a")).size() == 1);
  CHECK(antimirov(store, parse_term(store, "a^200000")).terms.size() == 200'001);
}

}  // namespace kleene::test
