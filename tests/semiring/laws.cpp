#include "kleene/semiring/laws.hpp"

#include "kleene/semiring/numeric.hpp"
#include "kleene/semiring/real.hpp"
#include "kleene/semiring/terms.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

template <NumericSemiring S>
std::string_view law_broken_by(const S& semiring) {
  std::vector<ValueOf<S>> samples;
  for (const char* text : {"-inf", "-3", "0", "1/4", "2/3", "1", "2", "9223372036854775807", "inf"}) {
    if (const auto value = semiring.weight(*Number::parse(text))) samples.push_back(*value);
  }
  const auto broken = find_broken_law(semiring, samples);
  return broken ? broken->law : "none";
}

struct StarIgnoringNegativeCycles : Tropical {
  static Number star(const Number& /*x*/) { return 0; }
};
struct CountingCalledIdempotent : Counting {
  static constexpr bool idempotent = true;
};
struct StarNotLeast : Viterbi {
  static Number star(const Number& x) { return x == 0 ? 1 : Number::infinity(); }
};

}  // namespace

TEST_CASE("every numeric semiring obeys the laws") {
  CHECK(law_broken_by(Boolean{}) == "none");
  CHECK(law_broken_by(Tropical{}) == "none");
  CHECK(law_broken_by(Arctic{}) == "none");
  CHECK(law_broken_by(Bottleneck{}) == "none");
  CHECK(law_broken_by(Viterbi{}) == "none");
  CHECK(law_broken_by(Counting{}) == "none");
  CHECK(law_broken_by(Rational{}) == "none");
  CHECK(law_broken_by(Real{}) == "none");
}

TEST_CASE("terms obey the laws as languages") {
  TermStore store;
  std::vector<Term> samples;
  for (const char* text : {"∅", "ε", "a", "b + ab"}) samples.push_back(parse_term(store, text));
  const auto same_words = [&](Term x, Term y) {
    return words_up_to(store, x, 4) == words_up_to(store, y, 4);
  };
  CHECK_FALSE(find_broken_law(TermSemiring(store), samples, same_words));
}

TEST_CASE("the law tester names what a faulty semiring breaks") {
  CHECK(law_broken_by(StarIgnoringNegativeCycles{}) == "1 + xx* = x*");
  CHECK(law_broken_by(CountingCalledIdempotent{}) == "x + x = x");
  CHECK(law_broken_by(StarNotLeast{}) == "x + yz <= z implies y*x <= z");
}

TEST_CASE("doubles refuse to guess at divergence") {
  CHECK_THROWS_AS(Real::star(0.7 + 0.2 + 0.1), PrecisionError);
  CHECK_THROWS_AS(Real::times(1e200, 1e200), PrecisionError);
  CHECK_THROWS_AS(Real::times(1e-200, 1e-200), PrecisionError);
  CHECK(Real::times(0, Real::star(1)) == 0);
}

}  // namespace kleene::test
