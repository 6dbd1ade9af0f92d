#include <random>

#include "bench/bench.hpp"
#include "bench/peers/plain_loops.hpp"
#include "kleene/core/bits.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/solve/solve.hpp"

namespace kleene::bench {
namespace {

void close_random_graph(Bench& bench, std::string_view what, std::size_t degree, bool acyclic) {
  constexpr std::size_t n = 8192;
  std::mt19937 random(1);
  std::vector<std::size_t> rank(n);
  for (std::size_t& place : rank) place = random();
  std::vector<bits::Word> rows(bits::words_for(n * n));
  Matrix<Truth> matrix(n, n, Truth::no);
  for (std::size_t edge = 0; edge < n * degree; ++edge) {
    std::size_t from = random() % n;
    std::size_t to = random() % n;
    if (acyclic && rank[from] == rank[to]) continue;
    if (acyclic && rank[from] > rank[to]) std::swap(from, to);
    bits::set(rows, from * n + to);
    matrix(from, to) = Truth::yes;
  }
  const auto plain = measure([&] { return warshall(rows, n); });
  const auto ours = measure([&] { return star(Boolean(), matrix, {.budget = Budget({.threads = 1})}); });
  for (std::size_t at = 0; at < n * n; ++at) {
    Bench::require(bits::test(plain.result, at) == (ours.result.values()[at] == Truth::yes),
                   "the closures agree");
  }
  bench.faster(what, ours.cost, {"word-parallel Warshall", plain.cost}, at_least(5));
}

}  // namespace

Job boolean_star_job() {
  return {"boolean_star", "Boolean star of a random graph on one thread, n = 8192", [](Bench& bench) {
            close_random_graph(bench, "2 edges a state", 2, false);
            close_random_graph(bench, "1000 edges a state", 1000, false);
            close_random_graph(bench, "acyclic, 20 edges a state", 20, true);
          }};
}

}  // namespace kleene::bench
