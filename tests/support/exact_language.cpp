#include "support/exact_language.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

namespace kleene::test {
namespace {

class ThompsonAutomaton {
 public:
  using States = std::vector<std::size_t>;

  explicit ThompsonAutomaton(const TermStore& store) : store_(&store) {}

  std::size_t add_state() {
    edges_.emplace_back();
    return edges_.size() - 1;
  }

  void connect(std::size_t from, Term term, std::size_t to) {
    const TermKind kind = store_->kind(term);
    if (kind == TermKind::one || kind == TermKind::letter) {
      edges_[from].emplace_back(term, to);
    } else if (kind == TermKind::sum) {
      connect(from, store_->left(term), to);
      connect(from, store_->right(term), to);
    } else if (kind == TermKind::product) {
      const std::size_t middle = add_state();
      connect(from, store_->left(term), middle);
      connect(middle, store_->right(term), to);
    } else if (kind == TermKind::star) {
      const std::size_t hub = add_state();
      connect(from, Term::one, hub);
      connect(hub, store_->operand(term), hub);
      connect(hub, Term::one, to);
    }
  }

  /// Whether the same words lead from `start` to `x` as to `y`.
  [[nodiscard]] bool reached_together(std::size_t start, std::size_t x, std::size_t y) const {
    std::set<States> seen;
    for (std::vector<States> pending{{start}}; !pending.empty();) {
      States states = std::move(pending.back());
      pending.pop_back();
      std::vector<bool> reached(edges_.size());
      std::map<Term, States> next;
      while (!states.empty()) {
        const std::size_t state = states.back();
        states.pop_back();
        if (reached[state]) continue;
        reached[state] = true;
        for (const auto& [label, target] : edges_[state])
          (label == Term::one ? states : next[label]).push_back(target);
      }
      if (reached[x] != reached[y]) return false;
      for (auto& [label, targets] : next) {
        std::sort(targets.begin(), targets.end());
        if (seen.insert(targets).second) pending.push_back(targets);
      }
    }
    return true;
  }

 private:
  const TermStore* store_;
  std::vector<std::vector<std::pair<Term, std::size_t>>> edges_;
};

}  // namespace

bool same_language(const TermStore& store, Term x, Term y) {
  Automaton automaton(2);
  automaton.set_initial(State{0});
  automaton.set_final(State{1});
  automaton.add_transition(State{0}, x, State{1});
  return same_language(store, automaton, y);
}

bool same_language(const TermStore& store, const Automaton& automaton, Term term) {
  ThompsonAutomaton both(store);
  for (std::size_t state = 0; state < automaton.size(); ++state) both.add_state();
  const std::size_t start = both.add_state();
  const std::size_t automaton_end = both.add_state();
  const std::size_t term_end = both.add_state();
  for (const auto& [source, label, target] : automaton.transitions())
    both.connect(index(source), label, index(target));
  for (const State state : automaton.initial_states()) both.connect(start, Term::one, index(state));
  for (const State state : automaton.final_states()) both.connect(index(state), Term::one, automaton_end);
  both.connect(start, term, term_end);
  return both.reached_together(start, automaton_end, term_end);
}

}  // namespace kleene::test
