#include "kleene/solve/solve.hpp"

#include <array>

#include "kleene/semiring/laws.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/semiring/real.hpp"
#include "kleene/semiring/terms.hpp"
#include "kleene/solve/solution.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {
namespace {

constexpr std::array every_method{Method::automatic, Method::backhouse, Method::conway};

// 2 × 2 matrices of truth values, one to a bit: a Kleene algebra whose product does not commute.
struct TinyRelations {
  using Value = unsigned;
  static constexpr bool idempotent = true;

  static unsigned zero() { return 0; }
  static unsigned one() { return 0b1001; }
  static unsigned plus(unsigned x, unsigned y) { return x | y; }
  static unsigned times(unsigned x, unsigned y) {
    const auto row = [y](unsigned bits) {
      return ((bits & 1U) != 0 ? y & 3U : 0) | ((bits & 2U) != 0 ? y >> 2U : 0);
    };
    return row(x & 3U) | row(x >> 2U) << 2U;
  }
  static unsigned star(unsigned x) { return x | one(); }
};

// The first semiring that a user writes, and the one that std::vector treats differently.
struct PlainBooleans {
  using Value = bool;
  static constexpr bool selective = true;

  static bool zero() { return false; }
  static bool one() { return true; }
  static bool plus(bool x, bool y) { return x || y; }
  static bool times(bool x, bool y) { return x && y; }
  static bool star(bool /*x*/) { return true; }
};

template <class Value, std::invocable Draw>
LinearSystem<Value> draw_system(Random& random, const Value& zero, Draw draw) {
  const std::size_t size = random.below(8);
  LinearSystem<Value> system{{}, std::vector<Value>(size, zero)};
  for (std::size_t arcs = random.below(2 * size + 1); arcs > 0; --arcs) {
    const std::size_t row = random.below(size);
    const std::size_t column = random.below(size);
    system.add(row, column, draw());
  }
  for (auto&& constant : system.constants) {
    if (random.chance(0.4)) constant = draw();
  }
  return system;
}

// The sum over paths of fewer than `rounds` arcs, which uses no star.
template <StarSemiring S>
std::vector<ValueOf<S>> partial_sums(const S& semiring, const LinearSystem<ValueOf<S>>& system, int rounds) {
  std::vector<ValueOf<S>> sums(system.size(), semiring.zero());
  for (; rounds > 0; --rounds) {
    std::vector<ValueOf<S>> next = system.constants;
    for (const auto& [row, column, value] : system.entries) {
      next[index(row)] = semiring.plus(next[index(row)], semiring.times(value, sums[index(column)]));
    }
    sums = std::move(next);
  }
  return sums;
}

// The least solution is the limit of the partial sums. `is_limit(x, early, late)` judges one unknown.
template <StarSemiring S, std::invocable<Random&> Draw, class IsLimit>
void check_random_systems(const S& semiring, Draw draw, IsLimit is_limit) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto system = draw_system(random, semiring.zero(), [&] { return draw(random); });
    const auto early = partial_sums(semiring, system, 40);
    const auto late = partial_sums(semiring, system, 120);
    const auto reference = solve(semiring, system, {Method::backhouse});
    for (const Method method : every_method) {
      const auto solution = solve(semiring, system, {method});
      const auto paths = star(semiring, dense_matrix(semiring, system), {method});
      REQUIRE(is_solution(semiring, system, solution));
      for (std::size_t at = 0; at < system.size(); ++at) {
        ValueOf<S> by_star = semiring.zero();
        for (std::size_t end = 0; end < system.size(); ++end) {
          by_star = semiring.plus(by_star, semiring.times(paths(at, end), system.constants[end]));
        }
        REQUIRE(is_limit(solution[at], early[at], late[at]));
        REQUIRE(same_value(semiring, solution[at], reference[at]));
        REQUIRE(same_value(semiring, by_star, reference[at]));
        REQUIRE(same_value(semiring, solve_from(semiring, system, std::array{handle<State>(at)}, {method}),
                           reference[at]));
      }
    }
  }
}

const auto is_reached = [](const auto& x, const auto& /*early*/, const auto& late) { return x == late; };

// With few states, sums that still move after many rounds never stop.
auto is_reached_or(const Number& infinity) {
  return [infinity](const Number& x, const Number& early, const Number& late) {
    return x == (early == late ? late : infinity);
  };
}

// Weights are 1/4 or more, so a loop that converges does so briskly, and one that diverges keeps growing.
bool is_real_limit(double x, double early, double late) {
  if (std::isinf(x)) return std::isinf(late) || late > 1.5 * early;
  return late <= x * (1 + 1e-9) && x - late <= (x - early) * 0.9 + 1e-9 * x;
}

}  // namespace

TEST_CASE("the three methods give the least solution in every numeric semiring") {
  const auto signed_weight = [](Random& random) { return Number(random.between(-3, 12), 2); };
  const auto quarters = [](Random& random) { return Number(random.between(0, 4), 4); };
  SECTION("boolean") {
    check_random_systems(
        Boolean{}, [](Random& random) { return random.chance(0.8) ? Truth::yes : Truth::no; }, is_reached);
  }
  SECTION("a user's own, on bool") {
    check_random_systems(
        PlainBooleans{}, [](Random& random) { return random.chance(0.8); }, is_reached);
  }
  SECTION("tropical") {
    check_random_systems(Tropical{}, signed_weight, is_reached_or(Number::minus_infinity()));
  }
  SECTION("arctic") {
    check_random_systems(
        Arctic{}, [&](Random& random) { return -signed_weight(random); }, is_reached_or(Number::infinity()));
  }
  SECTION("bottleneck") { check_random_systems(Bottleneck{}, signed_weight, is_reached); }
  SECTION("viterbi") { check_random_systems(Viterbi{}, quarters, is_reached); }
  SECTION("counting") {
    check_random_systems(
        Counting{}, [](Random& random) { return Number(random.between(0, 2)); },
        is_reached_or(Number::infinity()));
  }
  SECTION("rational") {
    check_random_systems(Rational{}, quarters, [](const Number& x, const Number& early, const Number& late) {
      return late <= x && is_real_limit(x.to_double(), early.to_double(), late.to_double());
    });
  }
  SECTION("real") {
    check_random_systems(
        Real{}, [](Random& random) { return 0.27 * static_cast<double>(random.below(4)); }, is_real_limit);
  }
}

TEST_CASE("the three methods give the least solution where products do not commute") {
  const std::vector<unsigned> all{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  REQUIRE_FALSE(find_broken_law(TinyRelations{}, all));
  REQUIRE(TinyRelations::times(0b0010, 0b0100) != TinyRelations::times(0b0100, 0b0010));
  check_random_systems(
      TinyRelations{}, [](Random& random) { return static_cast<unsigned>(random.below(16)); }, is_reached);
}

TEST_CASE("symbolic solutions have the languages of their states") {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    TermStore store;
    const std::vector<Letter> letters = first_letters(store, 2);
    const auto system = draw_system(random, Term::zero,
                                    [&] { return random_term(store, random, 1 + random.below(3), letters); });
    const Term e = random_term(store, random, 3, letters);
    Automaton paths(system.size() + 2);
    const auto sink = handle<State>(system.size());
    paths.set_final(handle<State>(system.size() + 1));
    paths.add_transition(sink, e, paths.final_states().front());
    for (const auto& [row, column, value] : system.entries) paths.add_transition(row, value, column);
    for (std::size_t at = 0; at < system.size(); ++at)
      paths.add_transition(handle<State>(at), system.constants[at], sink);
    const TermSemiring terms(store);
    for (std::size_t at = 0; at < system.size(); ++at) {
      paths.set_initial(handle<State>(at));
      const Language expected = words_up_to(store, paths, 4);
      paths.set_initial(handle<State>(at), false);
      for (const Method method : every_method) {
        REQUIRE(words_up_to(store, scale(terms, solve(terms, system, {method}), e)[at], 4) == expected);
      }
      const Term alone = solve_from(terms, system, std::array{handle<State>(at)});
      REQUIRE(words_up_to(store, store.product(alone, e), 4) == expected);
    }
  }
}

TEST_CASE("a vector is told from a solution") {
  const LinearSystem<Number> system{{{State{0}, State{1}, 2}}, {Tropical::zero(), 3}};
  CHECK(is_solution(Tropical{}, system, {5, 3}));
  CHECK(is_solution(Tropical{}, system, {0, 1}));
  CHECK_FALSE(is_solution(Tropical{}, system, {6, 3}));
  const LinearSystem<Number> halves{{{State{0}, State{0}, Number(1, 2)}}, {1}};
  CHECK(is_solution(Rational{}, halves, {2}));
  CHECK_FALSE(is_solution(Rational{}, halves, {3}));
}

TEST_CASE("the strict star leaves out the empty path") {
  const LinearSystem<Number> system{{{State{0}, State{1}, Number(1, 2)}, {State{1}, State{0}, 1}}, {0, 0, 0}};
  const Matrix<Number> paths = strict_star(Rational{}, dense_matrix(Rational{}, system));
  CHECK(paths(0, 0) == 1);
  CHECK(paths(1, 0) == 2);
  CHECK(paths(2, 2) == 0);
}

TEST_CASE("a sparse system is solved without a dense matrix, hubs and all") {
  constexpr std::size_t size = 2 * max_dense_size;
  LinearSystem<unsigned> system{{}, std::vector<unsigned>(size, 0)};
  for (std::size_t spoke = 1; spoke < size; ++spoke) {
    system.add(0, spoke, 0b0010);
    system.add(spoke, 0, 0b0100);
  }
  system.constants.back() = TinyRelations::one();
  CHECK(solve(TinyRelations{}, system)[1] == 0b1000);
  CHECK_THROWS_AS(solve(TinyRelations{}, system, {Method::conway}), LimitError);
}

TEST_CASE("the solver refuses states outside the system, and stops when cancelled") {
  LinearSystem<Number> system{{{State{0}, State{1}, 1}, {State{1}, State{0}, 1}}, {1, 1}};
  CHECK_THROWS_AS(solve_from(Counting{}, system, std::array{State{2}}), std::out_of_range);
  const Budget budget(Limits{});
  budget.cancel();
  for (const Method method : every_method)
    CHECK_THROWS_AS(solve(Counting{}, system, {method, budget}), LimitError);
  system.add(0, 2, 1);
  CHECK_THROWS_AS(solve(Counting{}, system), std::out_of_range);
}

}  // namespace kleene::test
