#ifdef KLEENE_HAVE_OPENFST

#include <fst/shortest-distance.h>
#include <fst/vector-fst.h>

#include "bench/peers/shortest_paths.hpp"

namespace kleene::bench {

Measured<std::vector<std::int32_t>> openfst_distances(std::size_t states,
                                                      const std::vector<WeightedArc>& arcs) {
  fst::StdVectorFst machine;
  for (std::size_t state = 0; state < states; ++state) machine.AddState();
  machine.SetStart(0);
  for (const WeightedArc& arc : arcs) {
    machine.AddArc(static_cast<int>(arc.source),
                   fst::StdArc(1, 1, static_cast<float>(arc.weight), static_cast<int>(arc.target)));
  }
  const auto [weights, cost] = measure([&] {
    std::vector<fst::TropicalWeight> found;
    fst::ShortestDistance(machine, &found);
    return found;
  });
  std::vector<std::int32_t> distances(weights.size());
  for (std::size_t i = 0; i < weights.size(); ++i)
    distances[i] = static_cast<std::int32_t>(weights[i].Value());
  return {std::move(distances), cost};
}

}  // namespace kleene::bench

#endif
