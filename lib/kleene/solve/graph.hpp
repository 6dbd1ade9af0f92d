#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <concepts>
#include <vector>

#include "kleene/solve/solve.hpp"

namespace kleene {

/// A Boost.Graph VertexListGraph and IncidenceGraph with a `vertex_index`.
template <class G>
concept SolvableGraph = requires(const G& graph) {
  target(*out_edges(*vertices(graph).first, graph).first, graph);
  get(get(boost::vertex_index, graph), *vertices(graph).first);
};

/// A readable property map from the edges of G, whose values convert to those of S.
template <class W, class G, class S>
concept WeightMap = requires(const W& weights, typename boost::graph_traits<G>::edge_descriptor edge) {
  ValueOf<S>(get(weights, edge));
};

/// The graph as a system with b = 0. Unknowns are numbered by `vertex_index`; an undirected edge goes both
/// ways.
template <StarSemiring S, SolvableGraph G, WeightMap<G, S> W>
[[nodiscard]] LinearSystem<ValueOf<S>> linear_system(const S& semiring, const G& graph, const W& weights) {
  const auto numbers = get(boost::vertex_index, graph);
  LinearSystem<ValueOf<S>> system{{}, std::vector<ValueOf<S>>(num_vertices(graph), semiring.zero())};
  std::size_t arcs = 0;
  for (auto [vertex, last] = vertices(graph); vertex != last; ++vertex) arcs += out_degree(*vertex, graph);
  system.entries.reserve(arcs);
  for (auto [vertex, last] = vertices(graph); vertex != last; ++vertex) {
    for (auto [edge, end] = out_edges(*vertex, graph); edge != end; ++edge) {
      system.add(get(numbers, *vertex), get(numbers, target(*edge, graph)), ValueOf<S>(get(weights, *edge)));
    }
  }
  return system;
}

/// For each vertex, by `vertex_index`, the sum over its paths to one of `targets`.
template <StarSemiring S, SolvableGraph G, WeightMap<G, S> W>
[[nodiscard]] std::vector<ValueOf<S>> solve(
    const S& semiring, const G& graph, const W& weights,
    const std::vector<typename boost::graph_traits<G>::vertex_descriptor>& targets,
    const SolveOptions& options = {}) {
  LinearSystem<ValueOf<S>> system = linear_system(semiring, graph, weights);
  for (const auto& vertex : targets)
    system.constants.at(get(get(boost::vertex_index, graph), vertex)) = semiring.one();
  return solve(semiring, system, options);
}

/// The sums over paths between all pairs of vertices.
template <StarSemiring S, SolvableGraph G, WeightMap<G, S> W>
[[nodiscard]] Matrix<ValueOf<S>> star(const S& semiring, const G& graph, const W& weights,
                                      const SolveOptions& options = {}) {
  return star(semiring, dense_matrix(semiring, linear_system(semiring, graph, weights)), options);
}

}  // namespace kleene
