#include "kleene/decide/detail/antichain_search.hpp"

#include <algorithm>

namespace kleene::detail {
namespace {

/// Up to this many sets of one state are only ever scanned.
constexpr std::size_t unfiled_sets = 64;
/// What a look-up in a hash table costs, in comparisons of signatures.
constexpr std::size_t lookup_cost = 8;

}  // namespace

AntichainSearch::AntichainSearch(const Nfa& nfa, std::span<const std::uint32_t> to_final, Subsets& subsets,
                                 Order order, std::span<const Nfa::State> accepting,
                                 std::span<const Nfa::State> rejecting)
    : nfa_(nfa), to_final_(to_final), subsets_(subsets), order_(order), explored_(nfa.size()) {
  const Set start = subsets_.closure(rejecting);
  for (const Nfa::State state : accepting) push({state, start, 0, none, Nfa::epsilon});
}

std::optional<std::vector<Nfa::Label>> AntichainSearch::step() {
  const std::uint32_t at = queue_.top().pair;
  const Pair pair = pairs_[at];
  queue_.pop();
  work_ += 40;
  if (order_ == Order::shortest_word) lower_bound_ = std::uint64_t{pair.length} + to_final_[pair.state];
  if (nfa_.is_final(pair.state) && !subsets_.accepts(pair.set)) return word_of(at);
  if (is_covered(pair)) return std::nullopt;
  record(pair);

  const std::uint64_t work_before = subsets_.work();
  Pair next{pair.state, pair.set, pair.length, at, Nfa::epsilon};
  for (const auto [label, target] : nfa_.arcs(pair.state)) {
    if (label != next.label) {
      const bool silent = label == Nfa::epsilon;
      next.label = label;
      next.set = silent ? pair.set : subsets_.after(pair.set, label);
      next.length = pair.length + (silent ? 0 : 1);
    }
    next.state = target;
    push(next);
  }
  work_ += subsets_.work() - work_before;
  return std::nullopt;
}

// In the order of shortest words, the pairs of one state leave the queue by length and then by size. So a
// pair is only ever covered by one with a word no longer than its own, and subsets come before their
// supersets.
void AntichainSearch::push(const Pair& pair) {
  work_ += 20;
  if (to_final_[pair.state] == no_distance || subsets_.contains(pair.set, pair.state)) return;
  const bool by_length = order_ == Order::shortest_word;
  const auto [least, is_new] = least_length_.try_emplace(pair_key(pair.state, pair.set), pair.length);
  if (!is_new && !(by_length && pair.length < least->second)) return;
  least->second = pair.length;

  const auto at = static_cast<std::uint32_t>(pairs_.size());
  const std::uint32_t size = subsets_.size(pair.set);
  pairs_.push_back(pair);
  queue_.push(by_length ? Waiting{pair_key(pair.length + to_final_[pair.state], pair.length), size, at}
                        : Waiting{size, none - at, at});
}

bool AntichainSearch::is_covered(const Pair& pair) {
  const std::span<const Explored> all = explored_[pair.state];
  if (all.size() <= unfiled_sets + lookup_cost * subsets_.size(pair.set)) return has_subset(all, pair.set);

  bool covered = has_subset(all.first(unfiled_sets), pair.set);
  subsets_.for_each(pair.set, [&](Nfa::State member) {
    if (covered) return;
    work_ += lookup_cost;
    const auto filed = by_member_.find(pair_key(pair.state, member));
    covered = filed != by_member_.end() && has_subset(filed->second, pair.set);
  });
  return covered;
}

bool AntichainSearch::has_subset(std::span<const Explored> candidates, Set set) {
  const std::uint64_t absent = ~subsets_.signature(set);
  return std::any_of(candidates.rbegin(), candidates.rend(), [&](const Explored& candidate) {
    ++work_;
    if ((candidate.signature & absent) != 0) return false;
    work_ += 8;
    return subsets_.is_subset(candidate.set, set);
  });
}

void AntichainSearch::record(const Pair& pair) {
  const Explored explored{subsets_.signature(pair.set), pair.set};
  std::vector<Explored>& all = explored_[pair.state];
  if (subsets_.size(pair.set) == 0) all.clear();  // The empty set covers every other, and has no member.
  all.push_back(explored);
  if (all.size() <= unfiled_sets) return;

  // Any member would do. The one with the fewest sets keeps look-ups short.
  std::uint64_t best_key = 0;
  std::size_t fewest = std::numeric_limits<std::size_t>::max();
  subsets_.for_each(pair.set, [&](Nfa::State member) {
    if (fewest == 0) return;
    work_ += lookup_cost;
    const auto filed = by_member_.find(pair_key(pair.state, member));
    const std::size_t count = filed == by_member_.end() ? 0 : filed->second.size();
    if (count >= fewest) return;
    fewest = count;
    best_key = pair_key(pair.state, member);
  });
  by_member_[best_key].push_back(explored);
}

std::vector<Nfa::Label> AntichainSearch::word_of(std::uint32_t pair) const {
  std::vector<Nfa::Label> word;
  for (; pair != none; pair = pairs_[pair].parent) {
    if (pairs_[pair].label != Nfa::epsilon) word.push_back(pairs_[pair].label);
  }
  std::reverse(word.begin(), word.end());
  return word;
}

}  // namespace kleene::detail
