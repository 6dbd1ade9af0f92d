#include "kleene/solve/graph.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/strong_components.hpp>

#include "kleene/automaton/graph.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/semiring/terms.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"
#include "support/language.hpp"

namespace kleene::test {

TEST_CASE("a user's Boost graph gets the distances that Boost's Dijkstra finds") {
  using Roads = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                      boost::property<boost::edge_weight_t, int>>;
  constexpr std::size_t towns = 40;
  Random random(1);
  Roads roads(towns);
  for (std::size_t town = 1; town < 3 * towns; ++town) {
    const auto length = static_cast<int>(random.below(50));
    add_edge(town % towns, random.below(std::min(town, towns)), length, roads);
  }
  std::vector<int> expected(towns);
  boost::dijkstra_shortest_paths(roads, 7, boost::distance_map(expected.data()));
  const auto lengths = get(boost::edge_weight, std::as_const(roads));
  const std::vector<Number> found = solve(Tropical{}, roads, lengths, {7});
  const Matrix<Number> all = star(Tropical{}, roads, lengths);
  for (std::size_t town = 0; town < towns; ++town) {
    CHECK(found[town] == expected[town]);
    CHECK(all(7, town) == expected[town]);
  }
}

TEST_CASE("an automaton is a Boost graph") {
  TermStore store;
  Automaton automaton(3);
  automaton.add_transition(State{0}, store.atom("a"), State{1});
  automaton.add_transition(State{1}, store.atom("b"), State{0});
  automaton.add_transition(State{1}, Term::one, State{2});
  automaton.set_initial(State{0});
  automaton.set_final(State{2});
  std::vector<int> component(3);
  CHECK(boost::strong_components(automaton,
                                 boost::make_iterator_property_map(component.begin(), StateIndexMap{})) == 2);
  const auto solution =
      solve(TermSemiring(store), automaton, get(boost::edge_weight, automaton), automaton.final_states());
  CHECK(words_up_to(store, solution[0], 7) == words_up_to(store, automaton, 7));
}

}  // namespace kleene::test
