#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "bench/measure.hpp"

namespace kleene::bench {

struct SmallFraction {
  std::int64_t numerator;
  std::uint64_t denominator;
};

/// Solves (I − M)·x = b, with M given row by row, and writes each unknown as `p/q`. Only the call of
/// `fmpq_mat_solve` is measured.
Measured<std::vector<std::string>> flint_solve(std::span<const SmallFraction> matrix,
                                               std::span<const SmallFraction> constants);

}  // namespace kleene::bench
