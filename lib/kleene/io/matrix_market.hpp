#pragma once

#include <string>
#include <vector>

#include "kleene/core/error.hpp"
#include "kleene/semiring/numeric.hpp"
#include "kleene/solve/matrix.hpp"

namespace kleene {

/// The matrix in Matrix Market: as an array if no entry is `zero`, and otherwise as coordinates, without
/// those. The format has no fractions, so one with no finite decimal is rounded to a double, with a warning.
[[nodiscard]] std::string to_matrix_market(const Matrix<Number>& matrix, const Number& zero,
                                           std::vector<Diagnostic>* warnings = nullptr);
[[nodiscard]] std::string to_matrix_market(const Matrix<double>& matrix);
/// As a pattern.
[[nodiscard]] std::string to_matrix_market(const Matrix<Truth>& matrix);

}  // namespace kleene
