#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "kleene/core/budget.hpp"

namespace kleene::detail {

/// The threads that a budget allows.
class Workers {
 public:
  explicit Workers(const Budget& budget);
  ~Workers();

  /// Calls `work(i)` for every i below `count`, in any order. The budget is checked between batches,
  /// on the calling thread.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& work) const;

 private:
  struct Arena;
  const Budget& budget_;
  std::unique_ptr<Arena> arena_;
};

}  // namespace kleene::detail
