#include "kleene/proof/antimirov_lemmas.hpp"
#include "kleene/proof/least_solution.hpp"
#include "kleene/proof/transformation_lemmas.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

// The kernel sees to it that theorems are true. These tests see to it that they say what the paper says.
struct LemmaWorkshop {
  TermStore store;
  Kernel kernel{store};
  Derivation derive{kernel};
  std::vector<Letter> letters = first_letters(store, 2);
  Random random{5};

  Term times(Term x, Term y) { return store.verbatim_product(x, y); }
  Language words(Term term) const { return words_up_to(store, term, 4); }

  bool states(const Inequality& fact, Term lower, Term upper, Axioms most = Axioms::left) {
    return fact.lower == lower && fact.theorem.axioms() <= most &&
           fact.theorem.equation() == Equation{store.verbatim_sum(lower, upper), upper};
  }
};

}  // namespace

TEST_CASE_METHOD(LemmaWorkshop, "the solution of a linear system satisfies it and is least") {
  constexpr std::uint32_t exit = 4;
  for (int round = 0; round < 60; ++round) {
    const bool is_left = round % 2 == 0;
    const ProductRules act(derive, is_left ? Hand::left : Hand::right);
    const Axioms axioms = is_left ? Axioms::left : Axioms::both;
    std::vector<Constraint> constraints(random.below(10));
    Automaton paths(exit + 1);
    for (auto& [from, label, to] : constraints) {
      from = static_cast<std::uint32_t>(random.below(exit));
      to = static_cast<std::uint32_t>(random.below(exit + 1));
      label = random_term(store, random, 1 + random.below(3), letters);
      paths.add_transition(handle<State>(is_left ? from : to), label, handle<State>(is_left ? to : from));
    }
    LeastSolution s(act, exit, constraints);
    for (std::size_t at = 0; at < constraints.size(); ++at) {
      const auto [from, label, to] = constraints[at];
      CHECK(states(s.satisfies(at), act.apply(label, s.term(to)), s.term(from), axioms));
    }
    paths.set_initial(handle<State>(is_left ? 0 : exit));
    paths.set_final(handle<State>(is_left ? exit : 0));
    CHECK(words(s.term(0)) == words_up_to(store, paths, 4));

    // The same constraints in another order give other terms, which must be above these.
    LeastSolution other(act, exit, std::vector(constraints.rbegin(), constraints.rend()));
    const LeastSolution::Candidate v{
        [&](std::uint32_t q) { return other.term(q); },
        [&](std::size_t at) { return other.satisfies(constraints.size() - 1 - at); }};
    for (std::uint32_t q = 0; q < exit; ++q) {
      CHECK(states(s.is_least(q, v), act.apply(s.term(q), Term::one), other.term(q), axioms));
    }
  }
}

TEST_CASE_METHOD(LemmaWorkshop, "the Antimirov lemmas") {
  AntimirovLemmas lemmas(derive);
  for (int round = 0; round < 60; ++round) {
    const Term e = random_term(store, random, 1 + random.below(10), letters);
    if (store.nullable(e)) {
      CHECK(states(lemmas.one_below_nullable(e), Term::one, e));
    } else {
      CHECK_THROWS_AS(lemmas.one_below_nullable(e), InputError);
    }
    Language covered;
    for (const Term head : lemmas.heads(e)) {
      covered.merge(words(head));
      if (head == Term::one) continue;
      CHECK(
          states(lemmas.derivative_below(e, store.letter_of(store.left(head)), store.right(head)), head, e));
    }
    CHECK(covered == words(e));

    const Inequality upper = lemmas.solution_below_term(e);
    CHECK(states(upper, upper.lower, e));
    CHECK(words(upper.lower) == words(e));
    CHECK(lemmas.equals_sum_of_initial_terms(e).left() == e);
  }
  const Theorem initial = lemmas.equals_sum_of_initial_terms(parse_term(store, "(a + 0 + bc)*d"));
  CHECK(initial.axioms() == Axioms::left);
  CHECK(initial.right() == parse_term(store, "[$1 = (a + 0 + bc)*] 1 d + (a$1d + 0 + bc$1d)"));
}

TEST_CASE_METHOD(LemmaWorkshop, "the transformation lemmas and the lemmas on K_e") {
  using Element = TransformationLemmas::Element;
  const std::vector<Word> short_words = all_words(letters, 2);
  const std::vector<Word> long_words = all_words(letters, 4);
  for (int round = 0; round < 25; ++round) {
    const Term e = round == 0 ? parse_term(store, "a(ba)*") : random_term(store, random, 7, letters);
    TransformationLemmas lemmas(derive, e, letters);
    const TransformationMonoid& monoid = lemmas.monoid();
    const auto any_word = [&] { return short_words[random.below(short_words.size())]; };
    const std::array<Word, 3> chosen{any_word(), any_word(), any_word()};
    const Element p = monoid.element_of(chosen[0]);
    const Element r = monoid.element_of(chosen[1]);
    const Element t = monoid.element_of(chosen[2]);

    Language with_effect;
    for (const Word& word : long_words) {
      if (monoid.element_of(word) == t) with_effect.insert(word);
    }
    CHECK(words(lemmas.class_of(t)) == with_effect);

    for (const Letter a : letters) {
      const Element of_a = monoid.element_of(Word{a});
      CHECK(states(lemmas.letter_below_class(a), store.term(a), lemmas.class_of(of_a)));
      CHECK(states(lemmas.letter_times_class_below(a, t), times(store.term(a), lemmas.class_of(t)),
                   lemmas.class_of(monoid.times(of_a, t))));
    }
    CHECK(states(lemmas.solution_below_shifted(t, r, p), lemmas.solution(t, r),
                 lemmas.solution(monoid.times(p, t), monoid.times(p, r))));
    CHECK(states(lemmas.product_of_classes_below(r, t), times(lemmas.class_of(r), lemmas.class_of(t)),
                 lemmas.class_of(monoid.times(r, t))));

    Word whole = chosen[0];
    whole.insert(whole.end(), chosen[2].begin(), chosen[2].end());
    if (matches(store, e, whole)) {
      CHECK(lemmas.class_below_states(t, chosen[0]).lower == lemmas.class_of(t));
    } else {
      CHECK_THROWS_AS(lemmas.class_below_states(t, chosen[0]), InputError);
    }

    const Term f = random_term(store, random, 5, letters);
    const auto [classes, lower] = lemmas.term_below_sum_of_classes(f);
    CHECK(states(lower, f, lower.upper()));
    for (const Word& word : words(f))
      CHECK(std::count(classes.begin(), classes.end(), monoid.element_of(word)) == 1);

    const auto own = lemmas.term_below_sum_of_classes(e);
    CHECK(states(lemmas.sum_of_classes_below_term(own.classes), own.bound.upper(), e));
  }
}

}  // namespace kleene::test
