#include <algorithm>
#include <numeric>
#include <random>

#include "bench/bench.hpp"
#include "bench/peers/flint_solve.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/solve/solution.hpp"
#include "kleene/solve/solve.hpp"

namespace kleene::bench {
namespace {

void solve_dense_chain(Bench& bench) {
  constexpr std::size_t n = 200;
  std::mt19937 random(1);
  std::vector<SmallFraction> matrix;
  std::vector<SmallFraction> constants;
  LinearSystem<Number> system;
  for (std::size_t row = 0; row < n; ++row) {
    // The odds of each next state, of success and of failure.
    std::vector<std::int64_t> odds(n + 2);
    for (std::int64_t& chance : odds) chance = 1 + static_cast<int>(random() % 9);
    const std::int64_t total = std::reduce(odds.begin(), odds.end());
    for (std::size_t column = 0; column < n; ++column) {
      matrix.push_back({odds[column], static_cast<std::uint64_t>(total)});
      system.add(row, column, {odds[column], total});
    }
    constants.push_back({odds[n], static_cast<std::uint64_t>(total)});
    system.constants.emplace_back(odds[n], total);
  }
  const auto ours = measure([&] { return solve(Rational(), system); }, 9);
#ifdef KLEENE_HAVE_FLINT
  const auto flint = flint_solve(matrix, constants);
  Bench::require(std::ranges::equal(ours.result, flint.result, {}, &Number::fraction_text),
                 "the solutions agree");
  bench.within("dense, n = 200", ours.cost, {"FLINT fmpq_mat_solve", flint.cost}, 1.5);
#else
  bench.time("dense, n = 200", ours.cost);
#endif

  system.add(0, 0, Number(99, 100));
  const auto divergent = measure([&] { return solve(Rational(), system); });
  Bench::require(std::ranges::none_of(divergent.result, &Number::is_finite), "divergence is detected");
  bench.time("the same with a loop that makes it diverge", divergent.cost);
}

void solve_sparse_chain(Bench& bench) {
  constexpr std::size_t n = 1000;
  std::mt19937 random(1);
  LinearSystem<Number> system{{}, std::vector<Number>(n)};
  for (std::size_t row = 0; row < n; ++row) {
    for (const std::size_t next : {(row + 1) % n, random() % n, random() % n})
      system.add(row, next, Number(3, 10));
    if (random() % 2 == 0) system.constants[row] = Number(1, 10);
  }
  const auto ours = measure([&] { return solve(Rational(), system); }, 1);
  Bench::require(ours.result[0].is_finite() && is_solution(Rational(), system, ours.result),
                 "the answer is a solution");
  bench.time("one random component, n = 1000, 3 arcs a state", ours.cost);
}

void elect_leader(Bench& bench) {
  const auto run = bench.command({"solve", bench.data("files/leader4_8.tra"), "--to", "elected"});
  Bench::require(run.result.output == "1\n", "a leader is elected with probability 1");
  bench.time("leader4_8.tra, whole command", run.cost, at_most(0.2));
}

}  // namespace

Job exact_job() {
  return {"exact", "Markov chains in exact rationals", [](Bench& bench) {
            solve_dense_chain(bench);
            solve_sparse_chain(bench);
            elect_leader(bench);
          }};
}

}  // namespace kleene::bench
