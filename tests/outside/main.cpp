// A user's semiring on a user's graph: which checkpoints does every route to the exit pass?

#include <boost/graph/adjacency_list.hpp>
#include <iostream>
#include <kleene/semiring/laws.hpp>
#include <kleene/solve/graph.hpp>
#include <vector>

struct Unavoidable {
  using Value = unsigned;  // A set of checkpoints, one to a bit.
  static constexpr bool idempotent = true;

  static Value zero() { return ~0U; }
  static Value one() { return 0; }
  static Value plus(Value x, Value y) { return x & y; }
  static Value times(Value x, Value y) { return x | y; }
  static Value star(Value /*x*/) { return one(); }
};

struct Road {
  unsigned checkpoints;
};

int main() {
  if (const auto broken = kleene::find_broken_law(Unavoidable{}, std::vector{0U, 1U, 6U, ~0U})) {
    std::cerr << "not a semiring: " << broken->law << '\n';
    return 1;
  }
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Road> roads(3);
  add_edge(0, 1, {0b001}, roads);
  add_edge(1, 0, {0b100}, roads);
  add_edge(1, 2, {0b010}, roads);
  add_edge(0, 2, {0b110}, roads);
  const std::vector<unsigned> passed =
      kleene::solve(Unavoidable{}, roads, get(&Road::checkpoints, roads), {2});
  std::cout << "every route from 0 passes the checkpoints " << passed[0] << '\n';
  return passed == std::vector{0b010U, 0b010U, 0U} ? 0 : 1;
}
