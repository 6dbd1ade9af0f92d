// The paper's lemmas on transformation automata and on Antimirov's construction. By completeness, an
// inequation between terms follows from the axioms exactly when their languages are included.

#include <algorithm>
#include <array>

#include "kleene/automaton/antimirov.hpp"
#include "kleene/automaton/monoid.hpp"
#include "kleene/decide/compare.hpp"
#include "kleene/solve/automaton.hpp"
#include "kleene/term/print.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

/// A random automaton with a small monoid, and the least solutions of its transformation automata.
struct SolvedTransformations {
  using Element = TransformationMonoid::Element;

  explicit SolvedTransformations(std::uint64_t seed)
      : random(seed),
        letters(first_letters(store, 2)),
        automaton(small_automaton()),
        monoid(store, automaton, letters) {
    for (const Element element : monoid.elements()) {
      solutions.push_back(least_solution(store, monoid.automaton(store, element), Effort::low));
    }
  }

  Automaton small_automaton() {
    for (;;) {
      Automaton candidate = random_automaton(store, random, 2 + random.below(3), letters, 0.3);
      const std::size_t size = monoid_size(store, candidate);
      if (size >= 4 && size <= 9 && !candidate.final_states().empty()) return candidate;
    }
  }

  /// sol(A[final])(from), which from the identity is ⌊A[final]⌋.
  Term solution(Element final, Element from = Element::identity) const {
    return solutions[index(final)][index(from)];
  }
  Element any() { return handle<Element>(random.below(monoid.size())); }

  TermStore store;
  Random random;
  std::vector<Letter> letters;
  Automaton automaton;
  TransformationMonoid monoid;
  std::vector<std::vector<Term>> solutions;
};

template <std::invocable<TermStore&, Term, const std::vector<Letter>&> Check>
void for_random_lemma_terms(std::uint64_t seed, Check check) {
  TermStore store;
  const auto letters = first_letters(store, 2);
  Random random(seed);
  for (std::size_t round = 0; round < 100; ++round) {
    const Term e = random_term(store, random, 1 + round % 16, letters);
    INFO(to_string(store, e, {.exact_grouping = true}));
    check(store, e, letters);
  }
}

}  // namespace

TEST_CASE("transformation lemma: a letter is below the solution of its own relation") {
  SolvedTransformations t(GENERATE(range(100U, 115U)));
  for (const Letter a : t.letters)
    CHECK(included(t.store, t.store.term(a), t.solution(t.monoid.element_of({&a, 1}))));
}

TEST_CASE("transformation lemma: solutions can be shifted by a relation") {
  SolvedTransformations t(GENERATE(range(200U, 215U)));
  for (int round = 0; round < 20; ++round) {
    const auto [r1, r2, r3] = std::array{t.any(), t.any(), t.any()};
    CHECK(included(t.store, t.solution(r2, r1), t.solution(t.monoid.times(r3, r2), t.monoid.times(r3, r1))));
  }
}

TEST_CASE("transformation lemma: solutions compose as their relations do") {
  SolvedTransformations t(GENERATE(range(300U, 315U)));
  for (int round = 0; round < 20; ++round) {
    const auto [r1, r2] = std::array{t.any(), t.any()};
    CHECK(included(t.store, t.store.product(t.solution(r1), t.solution(r2)),
                   t.solution(t.monoid.times(r1, r2))));
  }
}

TEST_CASE("transformation lemma: a relation that leads to a final state is below the state's solution") {
  SolvedTransformations t(GENERATE(range(400U, 415U)));
  const std::vector<Term> of_state = least_solution(t.store, t.automaton, Effort::low);
  for (const auto element : t.monoid.elements()) {
    for (const State q : t.automaton.states()) {
      const auto image = t.monoid.image(element, q);
      const bool to_final =
          std::any_of(image.begin(), image.end(), [&](State end) { return t.automaton.is_final(end); });
      CHECK(included(t.store, t.solution(element), of_state[index(q)]) == to_final);
    }
  }
}

TEST_CASE("Antimirov lemma: half of the fundamental theorem") {
  for_random_lemma_terms(1, [](TermStore& store, Term e, const std::vector<Letter>& letters) {
    CHECK(included(store, Term::one, e) == store.nullable(e));
    for (const Letter a : letters) {
      for (const Term rest : derivatives(store, e, a))
        CHECK(included(store, store.verbatim_product(store.term(a), rest), e));
    }
  });
}

TEST_CASE("Antimirov lemma: the initial terms add up to the term") {
  for_random_lemma_terms(2, [](TermStore& store, Term e, const std::vector<Letter>& /*letters*/) {
    CHECK(equivalent(store, e, store.sum(initial_terms(store, e))));
  });
}

TEST_CASE("Antimirov lemma: ρ has the initial terms and is closed under derivatives") {
  for_random_lemma_terms(3, [](TermStore& store, Term e, const std::vector<Letter>& letters) {
    const std::vector<Term> states = state_terms(store, e);
    for (const Term initial : initial_terms(store, e))
      CHECK(std::count(states.begin(), states.end(), initial) == 1);
    for (const Term state : states) {
      for (const Letter a : letters) {
        for (const Term next : derivatives(store, state, a))
          CHECK(std::count(states.begin(), states.end(), next) == 1);
      }
    }
  });
}

TEST_CASE("Antimirov lemma: the automaton accepts every word of the term") {
  for_random_lemma_terms(4, [](TermStore& store, Term e, const std::vector<Letter>& /*letters*/) {
    const Automaton automaton = verbatim_antimirov(store, e).automaton;
    CHECK(included(store, e, automaton));
    CHECK(words_up_to(store, e, 3) == words_up_to(store, automaton, 3));
  });
}

TEST_CASE("Antimirov lemma: the solution of the automaton is below the term") {
  for_random_lemma_terms(5, [](TermStore& store, Term e, const std::vector<Letter>& /*letters*/) {
    CHECK(included(store, to_term(store, verbatim_antimirov(store, e).automaton, Effort::low), e));
  });
}

}  // namespace kleene::test
