#include "bench/peers/plain_loops.hpp"

#include <algorithm>

namespace kleene::bench {

std::vector<float> floyd_warshall(std::vector<float> weights, std::size_t n) {
  float* d = weights.data();
  for (std::size_t i = 0; i < n; ++i) d[i * n + i] = 0;
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t i = 0; i < n; ++i) {
      const float to_k = d[i * n + k];
      for (std::size_t j = 0; j < n; ++j) d[i * n + j] = std::min(d[i * n + j], to_k + d[k * n + j]);
    }
  }
  return weights;
}

std::vector<std::uint64_t> warshall(std::vector<std::uint64_t> rows, std::size_t n) {
  const std::size_t words = n / 64;
  std::uint64_t* r = rows.data();
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t i = 0; i < n; ++i) {
      if ((r[i * words + k / 64] >> (k % 64) & 1) == 0) continue;
      for (std::size_t w = 0; w < words; ++w) r[i * words + w] |= r[k * words + w];
    }
  }
  for (std::size_t i = 0; i < n; ++i) r[i * words + i / 64] |= std::uint64_t{1} << (i % 64);
  return rows;
}

}  // namespace kleene::bench
