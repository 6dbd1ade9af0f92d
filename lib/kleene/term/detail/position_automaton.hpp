#pragma once

#include <cstdint>
#include <vector>

#include "kleene/term/detail/small_set.hpp"
#include "kleene/term/store.hpp"

namespace kleene::detail {

/// Glushkov's automaton of small terms: its states are the occurrences of letters, from left to right.
/// The terms have at most `SmallSet::capacity` letters together, and `max_nodes` nodes each.
class PositionAutomaton {
 public:
  /// Bounds the depth of recursion.
  static constexpr std::uint32_t max_nodes = 512;

  /// The words along paths from `first` to `last` that stay among `positions`.
  struct Language {
    SmallSet first{};
    SmallSet last{};
    SmallSet positions{};
    bool nullable = false;
  };

  explicit PositionAutomaton(const TermStore& store) : store_(&store) {}

  Language add(Term term);

  /// True only if `part` lies in `whole`. Gives up after a few hundred sets of positions.
  [[nodiscard]] bool includes(const Language& whole, const Language& part);
  /// Some positions that `language` can lose, all at once, without losing a word.
  [[nodiscard]] SmallSet redundant_positions(const Language& language);
  /// Elementary steps so far.
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  void link(SmallSet from, SmallSet to);
  [[nodiscard]] std::vector<SmallSet> subsets(SmallSet start, const std::vector<SmallSet>& next);

  const TermStore* store_;
  std::vector<Term> letters_;
  std::vector<SmallSet> follow_;
  std::vector<SmallSet> by_letter_;  // The positions of each distinct letter.
  std::uint64_t work_ = 0;
};

}  // namespace kleene::detail
