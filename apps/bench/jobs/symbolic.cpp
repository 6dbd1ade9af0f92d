#include <algorithm>
#include <array>
#include <fstream>
#include <random>

#include "bench/bench.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/solve/short_terms.hpp"
#include "kleene/solve/solve.hpp"
#include "kleene/term/fold.hpp"
#include "kleene/term/parse.hpp"

namespace kleene::bench {
namespace {

constexpr std::array<std::string_view, 4> symbolic_letters{"a", "b", "c", "d"};

/// An automaton that starts in state 0. A label is a place in `symbolic_letters`.
struct LetteredGraph {
  std::vector<Entry<std::size_t>> edges;
  std::vector<bool> accepting;

  void add(std::size_t from, std::size_t letter, std::size_t to) {
    edges.push_back({handle<State>(from), handle<State>(to), letter});
  }

  template <class Value>
  LinearSystem<Value> system(const Value& zero, const Value& one, auto value_of) const {
    LinearSystem<Value> result;
    for (const auto& [from, to, letter] : edges)
      result.entries.push_back({from, to, value_of(symbolic_letters[letter])});
    for (const bool accepts : accepting) result.constants.push_back(accepts ? one : zero);
    return result;
  }
};

/// Such terms are too long to write out. This checks that one has the automaton's cheapest word.
void require_cheapest_word(const LetteredGraph& graph, const TermStore& store, Term answer) {
  const auto price = [](std::string_view letter) { return Number(letter.front() * 37 % 101); };
  const Number by_term =
      fold(store, answer, Tropical(), [&](Letter letter) { return price(store.name(letter)); });
  const Number by_search = solve(Tropical(), graph.system(Tropical::zero(), Tropical::one(), price)).front();
  Bench::require(by_term == by_search, "the term and the automaton have the same cheapest word");
}

Cost solve_band(std::size_t n) {
  std::mt19937 random(1);
  LetteredGraph graph{{}, std::vector<bool>(n)};
  graph.accepting.back() = true;
  for (std::size_t from = 0; from < n; ++from) {
    for (std::size_t to = std::max<std::size_t>(from, 2) - 2; to < std::min(from + 3, n); ++to) {
      graph.add(from, random() % symbolic_letters.size(), to);
    }
  }
  return fastest_of(3, [&] {
    TermStore store;
    const auto system =
        graph.system(Term::zero, Term::one, [&](std::string_view letter) { return store.atom(letter); });
    const auto [answer, cost] =
        measure([&] { return short_answer(store, system, std::array{State{}}, Effort::low); }, 1);
    require_cheapest_word(graph, store, answer);
    return cost;
  });
}

void compare_bands(Bench& bench) {
  const Cost small = solve_band(100'000);
  const Cost large = solve_band(1'000'000);
  bench.within("band of width 5, 10⁶ states, low effort", large, {"the same, 10⁵ states", small}, 13);
  bench.figure("its memory over that of 10⁵ states",
               static_cast<double>(large.peak_bytes) / static_cast<double>(small.peak_bytes), at_most(13),
               "×");
}

void solve_random_dfa(Bench& bench) {
  constexpr std::size_t n = 200;
  std::mt19937 random(1);
  LetteredGraph graph{{}, std::vector<bool>(n)};
  const std::filesystem::path path = bench.scratch("random.att");
  std::ofstream file(path);
  for (std::size_t edge = 0; edge < 2 * n; ++edge) {
    graph.add(edge / 2, edge % 2, random() % n);
    file << edge / 2 << ' ' << index(graph.edges.back().column) << ' ' << symbolic_letters[edge % 2] << '\n';
  }
  for (std::size_t state = 1; state < n; ++state) {
    graph.accepting[state] = random() % 2 == 0;
    if (graph.accepting[state]) file << state << '\n';
  }
  file.close();
  const auto run = bench.command({"solve", path});
  TermStore store;
  require_cheapest_word(graph, store, parse_term(store, run.result.output));
  bench.time("random DFA, 200 states, whole command", run.cost, at_most(1));
  bench.figure("its memory", static_cast<double>(run.cost.peak_bytes) / 1e6, at_most(200), " MB");
}

}  // namespace

Job symbolic_job() {
  return {"symbolic", "large systems over terms", [](Bench& bench) {
            solve_random_dfa(bench);
            compare_bands(bench);
          }};
}

}  // namespace kleene::bench
