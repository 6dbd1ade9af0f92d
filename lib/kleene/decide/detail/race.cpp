#include "kleene/decide/detail/race.hpp"

#include <algorithm>
#include <array>
#include <deque>
#include <numeric>

#include "kleene/automaton/detail/bisimulation.hpp"

namespace kleene::detail {
namespace {

using Direction = Strategy::Direction;
using Order = AntichainSearch::Order;

/// How long a search runs before the race looks at the others again.
constexpr std::uint64_t turn_work = 2048;
/// Merging usually takes a tenth of this for each state and arc, but can be quadratic in a state's arcs.
constexpr std::uint64_t merging_work_factor = 400;

std::size_t slot(Side side) { return side == Side::left ? 0 : 1; }
Side other(Side side) { return side == Side::left ? Side::right : Side::left; }

/// Both sides as one automaton, with the initial states of each.
struct Union {
  Nfa nfa;
  std::array<std::vector<Nfa::State>, 2> initial;
};

/// Leaves out the arcs of states that are on no accepting path, as they would only make sets larger.
Union useful_union(const Nfa& left, const Nfa& right, Direction direction) {
  Nfa::Draft draft;
  draft.transitions.reserve(left.arc_count() + right.arc_count());
  std::array<std::vector<Nfa::State>, 2> initial;
  for (const Side side : {Side::left, Side::right}) {
    const Nfa& given = side == Side::left ? left : right;
    const Nfa mirror = reversed(given);
    const auto from_initial = distances_from_initial(given);
    const auto to_final = distances_from_initial(mirror);
    const auto useful = [&](Nfa::State state) {
      return from_initial[state] != no_distance && to_final[state] != no_distance;
    };
    const Nfa& nfa = direction == Direction::forward ? given : mirror;
    const auto offset = static_cast<Nfa::State>(draft.size);
    draft.size += nfa.size();
    for (const Nfa::State state : nfa.initial()) {
      if (useful(state)) initial[slot(side)].push_back(offset + state);
    }
    for (Nfa::State state = 0; state < nfa.size(); ++state) {
      if (!useful(state)) continue;
      if (nfa.is_final(state)) draft.final.push_back(offset + state);
      for (const auto [label, target] : nfa.arcs(state)) {
        if (useful(target)) draft.add(offset + state, label, offset + target);
      }
    }
  }
  return {Nfa(draft), std::move(initial)};
}

Union merged(Union both, const Budget& budget) {
  const Nfa& nfa = both.nfa;
  const auto classes =
      bisimulation_classes(nfa, merging_work_factor * (nfa.size() + nfa.arc_count()), budget);
  if (!classes) return both;
  Nfa::Draft draft;
  for (Nfa::State state = 0; state < nfa.size(); ++state) {
    const Nfa::State own = (*classes)[state];
    if (own < draft.size) continue;
    ++draft.size;
    if (nfa.is_final(state)) draft.final.push_back(own);
    for (const auto [label, target] : nfa.arcs(state)) draft.add(own, label, (*classes)[target]);
  }
  for (auto& states : both.initial) {
    for (Nfa::State& state : states) state = (*classes)[state];
  }
  return {Nfa(draft), std::move(both.initial)};
}

/// What the searches in one direction share. They refer to it, so it never moves.
struct Track {
  explicit Track(Union given)
      : both(std::move(given)), to_final(distances_from_initial(reversed(both.nfa))), subsets(both.nfa) {}
  Track(const Track&) = delete;
  Track& operator=(const Track&) = delete;

  Union both;
  std::vector<std::uint32_t> to_final;
  Subsets subsets;
};

struct Runner {
  Strategy strategy;
  /// The side whose word it looks for.
  Side side;
  AntichainSearch search;
  bool retired = false;
};

class Race {
 public:
  Race(const Nfa& left, Comparison comparison, const Nfa& right, const RacePlan& plan, const Budget& budget) {
    for (const Strategy strategy : plan.strategies) {
      std::optional<Track>& track = tracks_[strategy.direction == Direction::forward ? 0 : 1];
      if (!track) {
        budget.report("preparing the automata", 0);
        Union both = useful_union(left, right, strategy.direction);
        track.emplace(plan.merge_bisimilar ? merged(std::move(both), budget) : std::move(both));
      }
      if (comparison != Comparison::at_least) enter(strategy, Side::left, *track);
      if (comparison != Comparison::at_most) enter(strategy, Side::right, *track);
    }
  }

  RaceResult run(std::uint64_t work_limit, const Budget& budget) && {
    while (Runner* const runner = least_advanced()) {
      if (runner->search.work() > work_limit) return {};
      budget.report("comparing pairs of states", pair_count());
      take_turn(*runner);
    }
    return {true, std::move(best_)};
  }

 private:
  void enter(Strategy strategy, Side side, Track& track) {
    const auto& initial = track.both.initial;
    runners_.push_back({strategy, side,
                        AntichainSearch(track.both.nfa, track.to_final, track.subsets, strategy.order,
                                        initial[slot(side)], initial[slot(other(side))])});
  }

  Runner* least_advanced() {
    Runner* least = nullptr;
    for (Runner& runner : runners_) {
      if (!runner.retired && (least == nullptr || runner.search.work() < least->search.work()))
        least = &runner;
    }
    return least;
  }

  std::uint64_t pair_count() const {
    return std::accumulate(
        runners_.begin(), runners_.end(), std::uint64_t{0},
        [](std::uint64_t sum, const Runner& runner) { return sum + runner.search.pair_count(); });
  }

  /// Between words of one length, the left side's wins.
  bool would_be_best(std::uint64_t length, Side side) const {
    return !best_ || std::pair(length, side) < std::pair(std::uint64_t{best_->word.size()}, best_->side);
  }

  void take_turn(Runner& runner) {
    AntichainSearch& search = runner.search;
    for (const std::uint64_t end = search.work() + turn_work; search.work() < end;) {
      if (search.exhausted() || !would_be_best(search.lower_bound(), runner.side)) return settle(runner.side);
      const auto labels = search.step();
      if (!labels) continue;
      offer(*labels, runner);
      if (runner.strategy.order == Order::shortest_word) return settle(runner.side);
      // With a word known, what is left is to find the shortest, which only the other order can do.
      for (Runner& each : runners_) each.retired |= each.strategy.order == Order::smallest_set;
      return;
    }
  }

  void offer(const std::vector<Nfa::Label>& labels, const Runner& finder) {
    if (!would_be_best(labels.size(), finder.side)) return;
    best_ = Difference{{}, finder.side};
    for (const Nfa::Label label : labels) best_->word.push_back(handle<Letter>(label));
    if (finder.strategy.direction == Direction::backward)
      std::reverse(best_->word.begin(), best_->word.end());
  }

  /// No better word is to be found on this side.
  void settle(Side side) {
    for (Runner& runner : runners_) runner.retired |= runner.side == side;
  }

  std::array<std::optional<Track>, 2> tracks_;
  std::deque<Runner> runners_;
  std::optional<Difference> best_;
};

}  // namespace

RaceResult race(const Nfa& left, Comparison comparison, const Nfa& right, const RacePlan& plan,
                const Budget& budget) {
  return Race(left, comparison, right, plan, budget).run(plan.work_limit, budget);
}

}  // namespace kleene::detail
