#pragma once

#include <boost/container/vector.hpp>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "kleene/core/error.hpp"
#include "kleene/semiring/semiring.hpp"
#include "kleene/solve/system.hpp"

namespace kleene {

/// The most rows that a dense square matrix may have.
inline constexpr std::size_t max_dense_size = 32'768;

/// Dense, by rows.
template <class Value>
class Matrix {  // NOLINT(bugprone-exception-escape): moving Boost's vector allocates nothing.
 public:
  Matrix() = default;
  /// Throws LimitError past `max_dense_size` squared entries.
  Matrix(std::size_t rows, std::size_t columns, const Value& fill) : rows_(rows), columns_(columns) {
    if (columns > 0 && rows > max_dense_size * max_dense_size / columns) {
      throw LimitError(Limit::work, "a dense matrix of " + std::to_string(rows) +
                                        " rows is past the limit of " + std::to_string(max_dense_size));
    }
    values_.assign(rows * columns, fill);
  }

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  Value& operator()(std::size_t row, std::size_t column) { return values_[row * columns_ + column]; }
  const Value& operator()(std::size_t row, std::size_t column) const {
    return values_[row * columns_ + column];
  }
  [[nodiscard]] std::span<Value> values() { return {values_.data(), values_.size()}; }
  [[nodiscard]] std::span<const Value> values() const { return {values_.data(), values_.size()}; }

  friend bool operator==(const Matrix&, const Matrix&) = default;

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  // std::vector<bool> gives no references.
  std::conditional_t<std::same_as<Value, bool>, boost::container::vector<bool>, std::vector<Value>> values_;
};

/// The M of `system`.
template <StarSemiring S>
[[nodiscard]] Matrix<ValueOf<S>> dense_matrix(const S& semiring, const LinearSystem<ValueOf<S>>& system) {
  Matrix<ValueOf<S>> matrix(system.size(), system.size(), semiring.zero());
  for (const auto& [row, column, value] : system.entries) {
    ValueOf<S>& sum = matrix(index(row), index(column));
    sum = semiring.plus(sum, value);
  }
  return matrix;
}

}  // namespace kleene
