#include "kleene/term/simplify.hpp"

#include <set>
#include <string>

#include "kleene/term/detail/rules.hpp"
#include "kleene/term/fold.hpp"
#include "kleene/term/parse.hpp"
#include "kleene/term/print.hpp"
#include "support/catch.hpp"
#include "support/exact_language.hpp"
#include "support/generate.hpp"

namespace kleene::test {
namespace {

struct RuleExample {
  std::string_view rule;
  std::string_view before;
  std::string_view after;
};

constexpr RuleExample rule_examples[] = {
    {"drop-one", "1 + a + b*", "a + b*"},
    {"absorb", "ab + a(b + c)*", "a(b + c)*"},
    {"absorb", "a(ba)* + (ab)*a", "a(ba)*"},
    {"fold-star", "1 + aa*", "a*"},
    {"fold-star", "1 + c + a(ba)*b", "c + (ab)*"},
    {"fold-star", "1 + a + aaa*", "a + a*"},
    {"fold-star", "1 + a(a + b)*", "(ab*)*"},
    {"fold-star", "1 + (a + b)*a", "(b*a)*"},
    {"factor", "abc + abd + e", "ab(c + d) + e"},
    {"factor", "c + dd*c", "(1 + dd*)c"},
    {"factor", "a + b + c(a + b)", "(1 + c)(a + b)"},
    {"factor", "ab + acde + fcde", "ab + (a + f)cde"},
    {"merge-into-star", "(1 + a)a*a*b", "a*b"},
    {"denest", "a*(ba*)*", "(a + b)*"},
    {"denest", "c(a*b)*a*", "c(a + b)*"},
    {"denest", "a*b(a*b)*", "(a + b)*b"},
    {"unstar", "(1 + a* + b*c* + de*)*", "(a + b + c + de*)*"},
    {"absorb-in-star", "(a + bc + abca)*", "(a + bc)*"},
    {"trim-in-star", "(a + ba*)*", "(a + b)*"},
    {"trim-in-star", "(a*a)*", "a*"},
    {"all-words", "(aa)*(1 + a)", "a*"},
    {"prune", "a*aa*", "aa*"},
    {"prune", "(a + b)*(c + ad*c + d*c)", "(a + b)*d*c"},
};

Term apply_rule_once(TermStore& store, const detail::RuleEntry& rule, Term term) {
  detail::Analysis analysis(store);
  return rule.kind.value_or(store.kind(term)) == store.kind(term) ? rule.apply(analysis, term) : term;
}

std::size_t distinct_subterms(const TermStore& store, Term term) {
  return schedule(store, std::span(&term, 1)).steps.size();
}

void check_simplification(TermStore& store, Term term, const SimplifyOptions& options = {}) {
  const Term simple = simplify(store, term, options);
  if (store.width(simple) > store.width(term) || !same_language(store, term, simple)) {
    FAIL(to_string(store, term) << " became " << to_string(store, simple));
  }
}

}  // namespace

TEST_CASE("each rewrite rule does what its law says") {
  std::set<std::string_view> untested;
  for (const RewriteRule& rule : rewrite_rules()) untested.insert(rule.name);
  for (const auto& [name, before, after] : rule_examples) {
    INFO(name << ": " << before);
    TermStore store;
    const Term term = store.normalize(parse_term(store, before));
    const auto rule = std::ranges::find(
        detail::rule_table(), name, [](const detail::RuleEntry& known) { return known.description.name; });
    REQUIRE(rule != detail::rule_table().end());
    const Term result = apply_rule_once(store, *rule, term);
    CHECK(to_string(store, result) == to_string(store, store.normalize(parse_term(store, after))));
    CHECK(same_language(store, term, result));
    untested.erase(name);
  }
  CHECK(untested.empty());
}

TEST_CASE("each rewrite rule keeps the language of random terms and never widens them") {
  TermStore store;
  Random random(1);
  const std::vector<Letter> letters = first_letters(store, 2);
  std::vector<Term> terms;
  for (int round = 0; round < 400; ++round) {
    const Term x = random_term(store, random, 1 + random.below(5), letters);
    const Term y = random_term(store, random, 1 + random.below(9), letters);
    const Term nested = store.star(store.product(y, store.star(x)));
    terms.insert(terms.end(),
                 {store.normalize(random_term(store, random, 4 + random.below(20), letters)),
                  store.product(store.star(x), nested), store.star(store.sum(x, store.product(y, x))),
                  store.sum(Term::one, store.product(x, store.star(store.sum(x, y))))});
  }
  for (const detail::RuleEntry& rule : detail::rule_table()) {
    INFO(rule.description.name);
    std::size_t uses = 0;
    for (const Term term : terms) {
      const Term result = apply_rule_once(store, rule, term);
      if (result == term || ++uses > 60) continue;
      INFO(to_string(store, term) << " became " << to_string(store, result));
      CHECK(store.is_normal(result));
      CHECK(store.width(result) <= store.width(term));
      CHECK(same_language(store, term, result));
    }
    CHECK(uses >= 5);
  }
}

TEST_CASE("simplify keeps the language of every small term") {
  TermStore store;
  for (const Term term : all_terms(store, 6, first_letters(store, 2))) check_simplification(store, term);
}

TEST_CASE("simplify keeps the language of random terms, and leaves nothing to a second run") {
  TermStore store;
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const Term term =
        random_term(store, random, 5 + random.below(50), first_letters(store, 1 + random.below(3)));
    check_simplification(store, term);
    const Term simple = simplify(store, term);
    CHECK(store.is_normal(simple));
    CHECK(simplify(store, simple) == simple);
  }
}

TEST_CASE("simplify is sound when its work runs out") {
  TermStore store;
  Random random(3);
  for (int round = 0; round < 40; ++round) {
    check_simplification(store, random_term(store, random, 120, first_letters(store, 3)), {.work = 0});
  }
}

TEST_CASE("the inclusion test of the rules is sound on terms too wide for its automata") {
  TermStore store;
  Random random(4);
  const std::vector<Letter> letters = first_letters(store, 2);
  const Term long_word = parse_term(store, "c^130");
  const auto with_long_word = [&](Term term) {
    const auto value = [&](Letter letter) { return letter == letters[0] ? long_word : store.term(letter); };
    return store.normalize(fold(store, term, VerbatimTerms(store), value));
  };
  detail::Analysis analysis(store);
  int found = 0;
  for (int round = 0; round < 1500; ++round) {
    const Term whole = random_term(store, random, 4 + random.below(8), letters);
    const Term part = random_term(store, random, 3 + random.below(5), letters);
    if (!analysis.includes(with_long_word(whole), with_long_word(part))) continue;
    found += store.width(with_long_word(part)) > 128 ? 1 : 0;
    CHECK(same_language(store, whole, store.verbatim_sum(whole, part)));
  }
  CHECK(found > 20);
}

TEST_CASE("simplify reports its steps") {
  TermStore store;
  std::vector<Rewrite> steps;
  CHECK(to_string(store, simplify(store, parse_term(store, "c + dd*c"), {.steps = &steps})) == "d*c");
  REQUIRE(steps.size() == 2);
  CHECK(steps[0].rule.name == "factor");
  CHECK(steps[1].rule.name == "fold-star");
  CHECK(to_string(store, steps[1].before) == "1 + dd*");
  CHECK(to_string(store, steps[1].after) == "d*");
}

TEST_CASE("simplify leaves shared terms of astronomical width shared") {
  TermStore store;
  const Term a = store.atom("a");
  const Term b = store.atom("b");
  Term squared = parse_term(store, "1 + aa*");
  Term squared_word = store.verbatim_product(a, b);
  Term collapsing = squared_word;
  Term branching = a;
  for (int level = 0; level < 200; ++level) {
    squared = store.verbatim_product(squared, squared);
    squared_word = store.verbatim_product(squared_word, squared_word);
    collapsing = store.verbatim_product(store.verbatim_sum(collapsing, collapsing), collapsing);
    branching =
        store.sum(store.product(std::array{a, store.star(branching), b}), store.product(b, branching));
  }
  CHECK(simplify(store, squared) == store.star(a));
  for (const Term term : {squared_word, collapsing, branching}) {
    CHECK(distinct_subterms(store, simplify(store, term)) < 50'000);
  }
}

TEST_CASE("simplify takes deep and wide terms", "[slow]") {
  TermStore store;
  const Term a = store.atom("a");
  const Term b = store.atom("b");
  SECTION("nested stars") {
    Term stars = a;
    Term brackets = Term::one;
    for (int level = 0; level < 200'000; ++level) {
      stars = store.verbatim_star(store.verbatim_sum(stars, b));
      if (level % 4 == 0) brackets = store.star(store.product(std::array{a, brackets, b}));
    }
    CHECK(simplify(store, stars) == store.star(store.sum(a, b)));
    CHECK(simplify(store, brackets) == brackets);
  }
  SECTION("a sum of many letters") {
    Term letters = Term::zero;
    Term words = Term::zero;
    for (int number = 0; number < 100'000; ++number) {
      const Term letter = store.atom("c" + std::to_string(number));
      letters = store.sum(letters, letter);
      words = store.verbatim_sum(store.verbatim_product(letter, b), words);
    }
    CHECK(simplify(store, words) == store.product(letters, b));
  }
}

TEST_CASE("simplify stops when its budget is cancelled") {
  TermStore store;
  const Budget budget{Limits{}};
  budget.cancel();
  CHECK_THROWS_AS(simplify(store, parse_term(store, "a + aa*"), {}, budget), LimitError);
}

}  // namespace kleene::test
