#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "kleene/core/budget.hpp"

namespace kleene {

/// Operations on the elements 0, …, size − 1, with no promise that they obey any law.
struct OperationTables {
  using Element = std::uint32_t;

  std::size_t size = 0;
  Element zero = 0;
  Element one = 0;
  /// Row by row: x + y is `plus[x * size + y]`.
  std::vector<Element> plus{};
  std::vector<Element> times{};
  std::vector<Element> star{};

  friend bool operator==(const OperationTables&, const OperationTables&) = default;
};

/// A finite Kleene algebra, given by its tables. Operands must be below `size()`.
class TableAlgebra {
 public:
  using Value = OperationTables::Element;
  static constexpr bool idempotent = true;
  /// Checking the axioms takes cubic time: a few seconds at this size.
  static constexpr std::size_t max_size = 1024;

  /// Throws InputError if a table is malformed or an axiom fails, naming the law and the elements that
  /// break it. An empty `star` is filled in: a finite idempotent semiring has exactly one.
  explicit TableAlgebra(OperationTables tables, const Budget& budget = {});

  [[nodiscard]] std::size_t size() const { return tables_.size; }
  [[nodiscard]] const OperationTables& tables() const { return tables_; }

  [[nodiscard]] Value zero() const { return tables_.zero; }
  [[nodiscard]] Value one() const { return tables_.one; }
  [[nodiscard]] Value plus(Value x, Value y) const { return tables_.plus[x * size() + y]; }
  [[nodiscard]] Value times(Value x, Value y) const { return tables_.times[x * size() + y]; }
  [[nodiscard]] Value star(Value x) const { return tables_.star[x]; }

  /// Equal tables, not isomorphism.
  friend bool operator==(const TableAlgebra&, const TableAlgebra&) = default;

 private:
  OperationTables tables_;
};

}  // namespace kleene
