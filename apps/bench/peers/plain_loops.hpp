#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace kleene::bench {

/// All shortest distances by the textbook triple loop. `weights` is n × n, row by row.
std::vector<float> floyd_warshall(std::vector<float> weights, std::size_t n);

/// The reflexive and transitive closure by Warshall's algorithm, 64 columns at a time.
/// `rows` holds n rows of n / 64 words.
std::vector<std::uint64_t> warshall(std::vector<std::uint64_t> rows, std::size_t n);

}  // namespace kleene::bench
