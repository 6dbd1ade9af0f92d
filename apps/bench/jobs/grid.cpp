#include <algorithm>
#include <random>

#include "bench/bench.hpp"
#include "bench/peers/shortest_paths.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/solve/solve.hpp"

namespace kleene::bench {
namespace {

constexpr std::uint32_t grid_side = 1000;
constexpr std::uint32_t grid_states = grid_side * grid_side;

std::vector<WeightedArc> grid_arcs() {
  std::mt19937 random(1);
  std::vector<WeightedArc> arcs;
  for (std::uint32_t state = 0; state < grid_states; ++state) {
    const auto join = [&](std::uint32_t next) {
      arcs.push_back({state, next, 1 + static_cast<int>(random() % 100)});
    };
    if (state >= grid_side) join(state - grid_side);
    if (state % grid_side > 0) join(state - 1);
    if (state % grid_side + 1 < grid_side) join(state + 1);
    if (state + grid_side < grid_states) join(state + grid_side);
  }
  return arcs;
}

void solve_grid(Bench& bench) {
  const std::vector<WeightedArc> arcs = grid_arcs();
  LinearSystem<Number> system{{}, std::vector(grid_states, Tropical::zero())};
  for (const WeightedArc& arc : arcs) system.add(arc.target, arc.source, arc.weight);
  system.constants[0] = Tropical::one();
  const auto ours = measure([&] { return solve(Tropical(), system); }, 5);
  const auto check = [&](const std::vector<std::int32_t>& distances) {
    const auto same = [](const Number& x, std::int32_t y) { return x == y; };
    Bench::require(std::ranges::equal(ours.result, distances, same), "the distances agree");
  };

  const auto dijkstra = boost_dijkstra(grid_states, arcs);
  check(dijkstra.result);
  bench.within("distances from a corner", ours.cost, {"Boost CSR Dijkstra", dijkstra.cost}, 1.2);
#ifdef KLEENE_HAVE_OPENFST
  const auto openfst = openfst_distances(grid_states, arcs);
  check(openfst.result);
  bench.faster("distances from a corner", ours.cost, {"OpenFst ShortestDistance", openfst.cost}, at_least(4));
#endif

  // A potential makes many weights negative, and shifts each distance by a known amount.
  const auto potential = [](State state) { return Number(std::int64_t{index(state)} * 7919 % 1009); };
  for (auto& [row, column, value] : system.entries) value = value + potential(row) - potential(column);
  const auto shifted = measure([&] { return solve(Tropical(), system); }, 1);
  for (std::uint32_t state = 0; state < grid_states; ++state) {
    Bench::require(shifted.result[state] == ours.result[state] + potential(handle<State>(state)),
                   "the shifted distances agree");
  }
  bench.time("the same with negative weights", shifted.cost);
}

}  // namespace

Job grid_job() { return {"grid", "sparse tropical solve on a 1000 × 1000 grid", solve_grid}; }

}  // namespace kleene::bench
