#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "kleene/core/handle.hpp"
#include "kleene/semiring/semiring.hpp"

namespace kleene::detail {

enum class Cell : std::uint32_t { zero, one };

/// Values that the sparse solver can name and combine, but not see. Its bookkeeping is thus compiled once,
/// and not again for each semiring. `Cell::zero` and `Cell::one` are never overwritten.
class Cells {
 public:
  virtual ~Cells() = default;

  /// A new cell with x·y.
  virtual Cell product(Cell x, Cell y) = 0;
  virtual void add_product(Cell sum, Cell x, Cell y) = 0;
  virtual void star(Cell x) = 0;
  virtual void release(Cell x) = 0;
  /// What it costs to copy the value.
  [[nodiscard]] virtual double size(Cell x) const = 0;
};

/// A semiring whose values grow, as terms do. The solver keeps them small.
template <class S>
concept Sized = StarSemiring<S> && requires(const S& semiring, const ValueOf<S>& x) {
  { semiring.size(x) } -> std::convertible_to<double>;
};

template <StarSemiring S>
class CellsOf final : public Cells {
 public:
  using Value = ValueOf<S>;

  explicit CellsOf(const S& semiring) : semiring_(semiring) {
    make(semiring.zero());
    make(semiring.one());
  }

  Cell make(Value value) {
    if (free_.empty()) {
      values_.push_back({std::move(value)});
      return handle<Cell>(values_.size() - 1);
    }
    const Cell reused = free_.back();
    free_.pop_back();
    at(reused) = std::move(value);
    return reused;
  }
  [[nodiscard]] const Value& operator[](Cell x) const { return values_[index(x)].value; }

  std::vector<Cell> make_all(std::vector<Value> values) {
    std::vector<Cell> made;
    made.reserve(values.size());
    for (std::size_t at = 0; at < values.size(); ++at) made.push_back(make(std::move(values[at])));
    return made;
  }
  /// The values of the first `count` of `cells`.
  [[nodiscard]] std::vector<Value> read(const std::vector<Cell>& cells, std::size_t count) const {
    std::vector<Value> values;
    values.reserve(count);
    for (std::size_t at = 0; at < count; ++at) values.push_back((*this)[cells[at]]);
    return values;
  }

  Cell product(Cell x, Cell y) override { return make(times(x, y)); }
  void add_product(Cell sum, Cell x, Cell y) override { at(sum) = semiring_.plus(at(sum), times(x, y)); }
  void star(Cell x) override { at(x) = semiring_.star(at(x)); }
  void release(Cell x) override {
    at(x) = at(Cell::zero);
    free_.push_back(x);
  }
  [[nodiscard]] double size(Cell x) const override {
    if constexpr (Sized<S>) return semiring_.size((*this)[x]);
    return 1;
  }

 private:
  // Keeps a semiring on `bool` away from std::vector<bool>.
  struct Slot {
    Value value;
  };

  Value& at(Cell x) { return values_[index(x)].value; }
  Value times(Cell x, Cell y) { return y == Cell::one ? at(x) : Value(semiring_.times(at(x), at(y))); }

  const S& semiring_;
  std::vector<Slot> values_;
  std::vector<Cell> free_;
};

}  // namespace kleene::detail
