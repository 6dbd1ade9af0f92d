#include "kleene/solve/detail/cut_search.hpp"

#include <algorithm>
#include <cmath>

namespace kleene::detail {
namespace {

// What it costs in slack to try a plan, for each plan that looks better.
constexpr float slack_per_rank = 0.05F;

}  // namespace

CutSearch::CutSearch(TermStore& store, LabelGraph graph, bool mirrored, Budget budget)
    : store_(&store), graph_(std::move(graph)), mirrored_(mirrored), budget_(std::move(budget)) {
  goal_for({});
  root_ = goal_for(graph_.all_paths());
}

CutSearch::GoalId CutSearch::goal_for(const Paths& paths) {
  if (paths.first.empty() && !paths.nullable && !goals_.empty()) return 0;
  const auto id = static_cast<GoalId>(goals_.size());
  if (const auto [known, is_new] = ids_.try_emplace(paths, id); !is_new) return known->second;
  Goal& goal = goals_.emplace_back(Goal{paths});
  if (paths.exits.empty()) {
    for (const Term label : graph_.labels(paths.first))
      goal.best.first_width += static_cast<float>(store_->width(label));
  } else {
    goal.best = plan_for(paths, graph_.default_cut(paths));
  }
  goal.width = goal.first_width = goal.best.first_width;
  return id;
}

CutSearch::Plan CutSearch::plan_for(const Paths& paths, const Cut& cut) {
  budget_.report("searching for a short term", ++work_);
  const Parts parts = graph_.split(paths, cut);
  Plan plan{{goal_for(parts.direct), goal_for(parts.entry), goal_for(parts.loop), goal_for(parts.exit)}};
  for (const GoalId part : plan.parts) plan.first_width += goals_[part].first_width;
  return plan;
}

std::uint64_t CutSearch::improve(float slack, std::uint64_t max_cuts) {
  const std::uint64_t before = work_;
  work_limit_ = work_ + max_cuts;
  improve_goal(root_, slack);
  return work_ - before;
}

float CutSearch::improve_goal(GoalId id, float slack) {
  Goal& goal = goals_[id];
  if (goal.slack >= slack || goal.paths.exits.empty() || work_ >= work_limit_) return goal.width;
  goal.slack = slack;
  if (goal.plans.empty()) {
    for (const Cut& cut : graph_.cuts(goal.paths)) {
      if (work_ < work_limit_) goal.plans.push_back(plan_for(goal.paths, cut));
    }
    std::ranges::stable_sort(goal.plans, {}, &Plan::first_width);
  }
  float slack_at_rank = slack;
  for (const Plan& plan : goal.plans) {
    const float rest =
        slack_at_rank - std::log((plan.first_width + 1) / (goal.plans.front().first_width + 1));
    if (rest < 0) break;
    slack_at_rank -= slack_per_rank;
    float width = 0;
    for (const GoalId part : plan.parts) width += improve_goal(part, rest);
    if (width < goal.width) {
      goal.width = width;
      goal.best = plan;
    }
  }
  return goal.width;
}

Term CutSearch::goal_term(GoalId id, Rewriter& rewriter) {
  Goal& goal = goals_[id];
  if (goal.term) return *goal.term;
  std::vector<Term> summands;
  if (goal.paths.exits.empty()) {
    summands = graph_.labels(goal.paths.first);
    if (goal.paths.nullable) summands.push_back(Term::one);
  } else {
    std::array<Term, 4> terms{};
    std::ranges::transform(goal.best.parts, terms.begin(),
                           [&](GoalId part) { return goal_term(part, rewriter); });
    auto [direct, entry, loop, exit] = terms;
    if (mirrored_) std::swap(entry, exit);
    summands = {direct, store_->product(std::array{entry, store_->star(loop), exit})};
  }
  return goal.term.emplace(rewriter.simplify(store_->sum(summands)));
}

}  // namespace kleene::detail
