#include "kleene/model/countermodel.hpp"

#include <algorithm>

#include "kleene/automaton/monoid.hpp"
#include "kleene/model/refutation.hpp"
#include "kleene/solve/automaton.hpp"
#include "kleene/term/print.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

using MonoidElements = std::vector<TransformationMonoid::Element>;

MonoidElements value_in_powerset(const TransformationMonoid& monoid, const TermStore& store, Term term) {
  const auto h = [&](Letter letter) { return MonoidElements{monoid.step(monoid.one(), letter)}; };
  return fold(store, term, Powerset(monoid), h);
}

// The δ_w for every word w of the term, from the product of its automaton with the Cayley graph.
MonoidElements elements_of_words(const TransformationMonoid& monoid, TermStore& store, Term term) {
  const Automaton automaton = antimirov(store, term).automaton;
  std::vector<std::pair<State, TransformationMonoid::Element>> reached;
  for (const State state : automaton.initial_states()) reached.emplace_back(state, monoid.one());
  std::set seen(reached.begin(), reached.end());
  std::set<TransformationMonoid::Element> accepted;
  for (std::size_t at = 0; at < reached.size(); ++at) {
    const auto [state, element] = reached[at];
    if (automaton.is_final(state)) accepted.insert(element);
    for (const Transition& edge : automaton.transitions(state)) {
      const std::pair next{edge.target, monoid.step(element, store.letter_of(edge.label))};
      if (seen.insert(next).second) reached.push_back(next);
    }
  }
  return {accepted.begin(), accepted.end()};
}

bool below_in_canonical_model(TermStore& store, Term f, Term e) {
  const PowersetModel model = canonical_model(store, e, letters_of(store, f));
  return std::ranges::includes(value_in(model, store, e), value_in(model, store, f));
}

Refutation refutation_of(TermStore& store, std::string_view text, bool canonical) {
  const Formula goal = parse_claim(store, text).goal;
  const Difference difference = find_difference(store, goal).value();
  return canonical ? refute_canonically(store, {goal.left, goal.right}, difference)
                   : refute_by_word(store, {goal.left, goal.right}, difference);
}

// Words two letters longer than the terms them apart; if they did not, the three would disagree.
void require_routes_agree(std::size_t size) {
  TermStore store;
  const auto letters = first_letters(store, 2);
  const auto terms = all_terms(store, size, letters);
  const auto words = all_words(letters, size + 2);
  std::vector<std::vector<bits::Word>> matched;
  for (const Term term : terms) {
    auto& row = matched.emplace_back(bits::words_for(words.size()));
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (matches(store, term, words[at])) bits::set(row, at);
    }
  }
  for (std::size_t e = 0; e < terms.size(); ++e) {
    const PowersetModel model = canonical_model(store, terms[e], letters);
    const auto values =
        fold(store, terms, model.semiring(), [&](Letter letter) { return model.value(letter); });
    for (std::size_t f = 0; f < terms.size(); ++f) {
      const bool naive = bits::is_subset(matched[f], matched[e]);
      if (std::ranges::includes(values[e], values[f]) != naive ||
          included(store, terms[f], terms[e]) != naive) {
        FAIL(to_string(store, terms[f]) << " <= " << to_string(store, terms[e]));
      }
    }
  }
  CHECK(terms.size() > 40);
}

}  // namespace

TEST_CASE("in a finite model, a term's value is the sum of the values of its words") {
  Random random(9);
  for (int round = 0; round < 40; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 2);
    const auto [points, pairs] =
        transition_model(store, random_automaton(store, random, 2, letters, 0.4), letters);
    const RelationalModel model{points, pairs};
    const Term term = random_term(store, random, 1 + random.below(6), letters);
    // A shortest path repeats no pair of a point and a position in the term.
    Relation sum(points);
    for (const Word& word : words_up_to(store, term, points * (store.width(term) + 1) - 1)) {
      sum |= value_in(model, store, store.word(word));
    }
    REQUIRE(sum == value_in(model, store, term));
  }
}

TEST_CASE("K_n: a term relates i to j exactly when it has that factor of the word") {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 2);
    Word word(random.below(7));
    for (Letter& letter : word) letter = letters[random.below(2)];
    const Term g = random_term(store, random, 1 + random.below(14), letters);
    const RelationalModel model = word_model(word, letters);
    REQUIRE(model.points == word.size() + 1);
    const Relation value = value_in(model, store, g);
    for (Point i = 0; i < model.points; ++i) {
      for (Point j = 0; j < model.points; ++j) {
        const bool expected = i <= j && matches(store, g, std::span(word).subspan(i, j - i));
        REQUIRE((value.contains(i, j) == expected && relates(model, store, g, {i, j}) == expected));
      }
    }
  }
}

TEST_CASE("P(M): a term's value is the set of the values of its words") {
  Random random(4);
  for (int round = 0; round < 100; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 2);
    const Automaton automaton = random_automaton(store, random, 1 + random.below(3), letters, 0.35);
    const TransformationMonoid monoid(store, automaton, letters);
    const Term term = random_term(store, random, 1 + random.below(12), letters);
    const MonoidElements value = value_in_powerset(monoid, store, term);
    REQUIRE(value == elements_of_words(monoid, store, term));

    std::set<Relation> relations;
    for (const auto element : value) {
      Relation relation(automaton.size());
      for (const auto& [from, to] : monoid.relation(element)) relation.insert(index(from), index(to));
      relations.insert(relation);
    }
    REQUIRE(
        std::ranges::equal(value_in(transition_model(store, automaton, letters), store, term), relations));
  }
}

TEST_CASE("K_e: each relation in the value of e has a solution below e") {
  Random random(5);
  std::size_t relations = 0;
  for (int round = 0; round < 80; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 2);
    const Term e = random_term(store, random, 1 + random.below(9), letters);
    const TransformationMonoid monoid(store, verbatim_antimirov(store, e).automaton, letters);
    for (const auto relation : value_in_powerset(monoid, store, e)) {
      REQUIRE(included(store, to_term(store, monoid.automaton(store, relation), Effort::low), e));
      ++relations;
    }
  }
  CHECK(relations > 100);
}

TEST_CASE("K_e: f is below the sum of the solutions of the relations in its value") {
  Random random(6);
  for (int round = 0; round < 80; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 3);
    const Term e = random_term(store, random, 1 + random.below(9), std::span(letters).first(2));
    const Term f = random_term(store, random, 1 + random.below(9), letters);
    const TransformationMonoid monoid(store, verbatim_antimirov(store, e).automaton, letters);
    Term sum = Term::zero;
    for (const auto relation : value_in_powerset(monoid, store, f)) {
      sum = store.sum(sum, to_term(store, monoid.automaton(store, relation), Effort::low));
    }
    REQUIRE(included(store, f, sum));
  }
}

TEST_CASE("the decision procedure, K_e and a naive matcher agree on all small terms") {
  require_routes_agree(3);
}

TEST_CASE("the three routes agree on all pairs of terms of up to four symbols", "[slow]") {
  require_routes_agree(4);
}

TEST_CASE("K_e of a(ba)* gives the paper's two values") {
  TermStore store;
  const Term e = parse_term(store, "a(ba)*");
  const PowersetModel model = canonical_model(store, e);
  const Relation after_a = model.value(store.letter("a")).front();
  CHECK(model.points == 5);
  CHECK(value_in(model, store, parse_term(store, "ab*a")) == std::vector{Relation(5), after_a});
  CHECK(value_in(model, store, e) == std::vector{after_a});
}

TEST_CASE("K_e tells apart what the plain relations on its states do not") {
  TermStore store;
  const Term e = parse_term(store, "a");
  const Term f = parse_term(store, "a + aa");
  const PowersetModel sets = canonical_model(store, e);
  const RelationalModel plain{sets.points, sets.letters};
  CHECK(value_in(plain, store, e) == value_in(plain, store, f));
  CHECK(value_in(sets, store, e) != value_in(sets, store, f));
}

TEST_CASE("K_e settles only what is below e, and covers the letters that e lacks") {
  TermStore store;
  const Term star = parse_term(store, "a*");
  const Term option = parse_term(store, "1 + a");
  const PowersetModel of_star = canonical_model(store, star);
  CHECK(value_in(of_star, store, star) == value_in(of_star, store, option));
  CHECK_FALSE(below_in_canonical_model(store, star, option));

  const Letter b = store.letter("b");
  CHECK(format_value(canonical_model(store, star, std::vector{b}).value(b)) == "{∅}");
  CHECK_FALSE(below_in_canonical_model(store, parse_term(store, "a* + b"), star));
  CHECK_FALSE(below_in_canonical_model(store, Term::one, Term::zero));
  CHECK_CONTAINS(refusal([&] { return value_in(of_star, store, store.term(b)); }), "letter `b`");
}

TEST_CASE("refutations by K_n and K_e hold up under the plain fold") {
  Random random(7);
  for (int round = 0; round < 100; ++round) {
    TermStore store;
    const auto letters = first_letters(store, 3);
    const Formula goal{random_term(store, random, 1 + random.below(9), letters), Comparison::equal,
                       random_term(store, random, 1 + random.below(9), letters)};
    const auto difference = find_difference(store, goal);
    if (!difference) continue;
    const Automaton left = antimirov(store, goal.left).automaton;
    const BySide<TermOrAutomaton> sides{round % 2 == 0 ? TermOrAutomaton(left) : goal.left, goal.right};
    for (const Refutation& found :
         {refute_by_word(store, sides, *difference), refute_canonically(store, sides, *difference)}) {
      // An automaton has no edge for a letter that a zero cuts off.
      Model model = found.model;
      for (const Letter letter : letters) {
        if (auto* relational = std::get_if<RelationalModel>(&model)) relational->letters.try_emplace(letter);
        if (auto* powerset = std::get_if<PowersetModel>(&model)) powerset->letters.try_emplace(letter);
      }
      const auto plain = refute_in(model, store, {{}, goal}).values.value();
      REQUIRE((plain.left == found.values.value().left && plain.right == found.values->right));
    }
  }
}

TEST_CASE("a model that refutes nothing is not shown") {
  TermStore store;
  const Letter a = store.letter("a");
  const BySide<TermOrAutomaton> sides{parse_term(store, "a*"), parse_term(store, "(aa)*")};
  for (const std::size_t length : {2U, 300U}) {
    for (const Difference& wrong :
         {Difference{Word(length, a), Side::left}, {Word(length + 1, a), Side::right}}) {
      CHECK_THROWS_AS(refute_by_word(store, sides, wrong), std::invalid_argument);
      CHECK_THROWS_AS(refute_canonically(store, sides, wrong), std::invalid_argument);
    }
    const Difference right{Word(length + 1, a), Side::left};
    CHECK(refute_by_word(store, parse_claim(store, "b = 0, a <= a* |- a* = (aa)*"), right).side ==
          Side::left);
    CHECK_THROWS_AS(refute_by_word(store, parse_claim(store, "aa = 0 |- a* = (aa)*"), right),
                    std::invalid_argument);
  }
  const RelationalModel step = word_model(Word{a});
  CHECK(refute_in(step, store, parse_claim(store, "aa = 0 |- aa >= a")).side == Side::right);
  CHECK_THROWS_AS(refute_in(step, store, parse_claim(store, "aa <= a")), std::invalid_argument);
  CHECK_THROWS_AS(refute_in(step, store, parse_claim(store, "a = 0 |- aa = a")), std::invalid_argument);
}

TEST_CASE("a shared term is evaluated without being written out") {
  TermStore store;
  Term doubled = store.verbatim_sum(Term::one, store.atom("a"));
  for (int times = 0; times < 100; ++times) doubled = store.verbatim_product(doubled, doubled);
  CHECK(relates(word_model(Word(200, store.letter("a"))), store, doubled, {0, 200}));
}

TEST_CASE("models too large for whole values are still re-evaluated", "[slow]") {
  TermStore store;
  const Refutation by_word = refutation_of(store, "a^200000 <= a*b + (aaa)*", false);
  CHECK(std::get<RelationalModel>(by_word.model).points == 200'001);
  CHECK_FALSE(by_word.values);

  const Refutation lean = refutation_of(store, "a^5001 <= a^5000", true);
  CHECK((!lean.verbatim && !lean.values && std::get<PowersetModel>(lean.model).points == 5'001));

  const Refutation huge_monoid = refutation_of(store, "(a+b)* <= (a+b)*a(a+b)^30", true);
  CHECK((huge_monoid.verbatim && !huge_monoid.values));

  const RelationalModel steps = word_model(Word(100'000, store.letter("a")));
  const Term options = parse_term(store, "(1 + a)^99999");
  CHECK((relates(steps, store, options, {0, 99'999}) && !relates(steps, store, options, {0, 100'000})));

  const Term nested = parse_term(store, "a" + std::string(200'000, '*'));
  CHECK(relates(word_model(Word(1'000, store.letter("a"))), store, nested, {0, 1'000}));
}

}  // namespace kleene::test
