#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <utility>

#include "bench/peers/shortest_paths.hpp"

namespace kleene::bench {

Measured<std::vector<std::int32_t>> boost_dijkstra(std::size_t states, const std::vector<WeightedArc>& arcs) {
  struct Edge {
    std::int32_t weight;
  };
  using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                                   boost::no_property, std::uint32_t, std::uint32_t>;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> ends;
  std::vector<Edge> edges;
  for (const WeightedArc& arc : arcs) {
    ends.emplace_back(arc.source, arc.target);
    edges.push_back({arc.weight});
  }
  const Graph graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), edges.begin(),
                    static_cast<std::uint32_t>(states));
  return measure([&] {
    std::vector<std::int32_t> distances(states);
    boost::dijkstra_shortest_paths_no_color_map(
        graph, 0, boost::weight_map(boost::get(&Edge::weight, graph)).distance_map(distances.data()));
    return distances;
  });
}

}  // namespace kleene::bench
