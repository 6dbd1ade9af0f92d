#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/solve/detail/label_graph.hpp"
#include "kleene/term/detail/rewriter.hpp"

namespace kleene::detail {

/// Looks for the narrowest way to take the paths of a graph apart by cuts. Elimination uses one order
/// throughout; here each part chooses its own cut, and equal parts are solved once.
///
/// Recursion is bounded: each level takes an entry or an exit from one of at most 128 nodes.
class CutSearch {
 public:
  /// Makes a first plan, from default cuts. The graph of a reversed automaton is `mirrored`.
  CutSearch(TermStore& store, LabelGraph graph, bool mirrored, Budget budget);

  /// Improves the plan, trying cuts whose first plans are worse than the best by up to `slack` in all, as a
  /// logarithm. Stops after about `max_cuts` cuts, and returns how many it made.
  std::uint64_t improve(float slack, std::uint64_t max_cuts);

  /// Of the best plan so far, before rewriting.
  [[nodiscard]] float width() const { return goals_[root_].width; }

  /// Writes out the best plan, rewriting each part. The search is then over.
  [[nodiscard]] Term term(Rewriter& rewriter) { return goal_term(root_, rewriter); }

 private:
  using GoalId = std::uint32_t;
  struct Plan {
    std::array<GoalId, 4> parts{};  // Direct, entry, loop and exit.
    float first_width = 0;          // With the first plan for each part.
  };
  struct Goal {
    Paths paths;
    Plan best{};
    float first_width = 0;
    float width = 0;
    float slack = -1;  // That it was last improved with.
    std::vector<Plan> plans{};
    std::optional<Term> term{};
  };

  GoalId goal_for(const Paths& paths);
  Plan plan_for(const Paths& paths, const Cut& cut);
  float improve_goal(GoalId id, float slack);
  Term goal_term(GoalId id, Rewriter& rewriter);

  TermStore* store_;
  LabelGraph graph_;
  bool mirrored_;
  Budget budget_;
  std::deque<Goal> goals_;
  absl::flat_hash_map<Paths, GoalId> ids_;
  GoalId root_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t work_limit_ = 0;
};

}  // namespace kleene::detail
