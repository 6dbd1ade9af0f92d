#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "kleene/automaton/automaton.hpp"

namespace kleene {

template <class Value>
struct Entry {
  State row;
  State column;
  Value value;
};

/// X = M·X + b, with M sparse. Entries at the same place add up.
template <class Value>
struct LinearSystem {
  std::vector<Entry<Value>> entries;
  std::vector<Value> constants;  ///< b, one for each unknown.

  [[nodiscard]] std::size_t size() const { return constants.size(); }
  void add(std::size_t row, std::size_t column, Value value) {
    entries.push_back({handle<State>(row), handle<State>(column), std::move(value)});
  }
};

}  // namespace kleene
