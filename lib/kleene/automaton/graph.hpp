#pragma once

// Makes Automaton a Boost.Graph VertexListGraph and IncidenceGraph, with `vertex_index`, and with labels as
// `edge_weight`. It is apart from automaton.hpp because Boost's headers are slow to compile.

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <utility>

#include "kleene/automaton/automaton.hpp"

namespace kleene {

struct StateIndexMap {
  using key_type = State;
  using value_type = std::uint32_t;
  using reference = std::uint32_t;
  using category = boost::readable_property_map_tag;

  friend std::uint32_t get(StateIndexMap /*map*/, State state) { return index(state); }
};

struct LabelMap {
  using key_type = Transition;
  using value_type = Term;
  using reference = Term;
  using category = boost::readable_property_map_tag;

  friend Term get(LabelMap /*map*/, const Transition& transition) { return transition.label; }
};

namespace detail {

struct StateOfIndex {
  State operator()(std::size_t at) const { return handle<State>(at); }
};
using StateIterator = boost::transform_iterator<StateOfIndex, boost::counting_iterator<std::size_t>>;

}  // namespace detail

inline std::pair<detail::StateIterator, detail::StateIterator> vertices(const Automaton& automaton) {
  return {detail::StateIterator(0), detail::StateIterator(automaton.size())};
}
inline std::pair<const Transition*, const Transition*> out_edges(State state, const Automaton& automaton) {
  const std::span<const Transition> out = automaton.transitions(state);
  return {out.data(), out.data() + out.size()};
}
inline std::size_t num_vertices(const Automaton& automaton) { return automaton.size(); }
inline std::size_t out_degree(State state, const Automaton& automaton) {
  return automaton.transitions(state).size();
}
inline State source(const Transition& edge, const Automaton& /*automaton*/) { return edge.source; }
inline State target(const Transition& edge, const Automaton& /*automaton*/) { return edge.target; }
inline StateIndexMap get(boost::vertex_index_t /*tag*/, const Automaton& /*automaton*/) { return {}; }
inline LabelMap get(boost::edge_weight_t /*tag*/, const Automaton& /*automaton*/) { return {}; }

}  // namespace kleene

template <>
struct boost::graph_traits<kleene::Automaton> {
  struct traversal_category : vertex_list_graph_tag, incidence_graph_tag {};
  using directed_category = directed_tag;
  using edge_parallel_category = allow_parallel_edge_tag;
  using vertex_descriptor = kleene::State;
  using edge_descriptor = kleene::Transition;
  using vertex_iterator = kleene::detail::StateIterator;
  using out_edge_iterator = const kleene::Transition*;
  using vertices_size_type = std::size_t;
  using edges_size_type = std::size_t;
  using degree_size_type = std::size_t;

  static kleene::State null_vertex() { return kleene::State{0xFFFFFFFF}; }
};

template <>
struct boost::property_map<kleene::Automaton, boost::vertex_index_t> {
  using type = kleene::StateIndexMap;
  using const_type = type;
};

template <>
struct boost::property_map<kleene::Automaton, boost::edge_weight_t> {
  using type = kleene::LabelMap;
  using const_type = type;
};
