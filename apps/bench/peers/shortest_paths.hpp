#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "bench/measure.hpp"

namespace kleene::bench {

struct WeightedArc {
  std::uint32_t source;
  std::uint32_t target;
  std::int32_t weight;
};

// The distances from state 0. Only the search is measured: each peer gets its own graph type ready-made.

Measured<std::vector<std::int32_t>> boost_dijkstra(std::size_t states, const std::vector<WeightedArc>& arcs);

#ifdef KLEENE_HAVE_OPENFST
Measured<std::vector<std::int32_t>> openfst_distances(std::size_t states,
                                                      const std::vector<WeightedArc>& arcs);
#endif

}  // namespace kleene::bench
