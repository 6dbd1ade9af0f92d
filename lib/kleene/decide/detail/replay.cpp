#include "kleene/decide/detail/replay.hpp"

#include <algorithm>
#include <vector>

namespace kleene::detail {
namespace {

/// The states that an automaton can be in after the letters read so far.
class Frontier {
 public:
  explicit Frontier(const Nfa& nfa) : nfa_(nfa), is_member_(nfa.size()) {
    for (const Nfa::State state : nfa.initial()) add(state);
    close();
  }

  void read(Letter letter) {
    previous_.swap(members_);
    members_.clear();
    for (const Nfa::State state : previous_) is_member_[state] = false;
    for (const Nfa::State state : previous_) {
      for (const Nfa::Arc arc : nfa_.arcs(state, index(letter))) add(arc.target);
    }
    close();
  }

  bool meets(const Frontier& other) const {
    return std::any_of(members_.begin(), members_.end(),
                       [&](Nfa::State state) { return other.is_member_[state]; });
  }

  std::uint64_t work() const { return work_; }

 private:
  void add(Nfa::State state) {
    ++work_;
    if (!is_member_[state]) members_.push_back(state);
    is_member_[state] = true;
  }

  void close() {
    for (std::size_t closed = 0; closed < members_.size();) {
      for (const Nfa::Arc arc : nfa_.arcs(members_[closed++], Nfa::epsilon)) add(arc.target);
    }
  }

  const Nfa& nfa_;
  std::vector<bool> is_member_;
  std::vector<Nfa::State> members_;
  std::vector<Nfa::State> previous_;
  std::uint64_t work_ = 0;
};

}  // namespace

// A long word can be quadratic from one end and linear from the other, so the cheaper end reads on.
bool replay(const Nfa& nfa, std::span<const Letter> word, const Budget& budget) {
  const Nfa mirror = reversed(nfa);
  Frontier front(nfa);
  Frontier back(mirror);
  for (std::span rest = word; !rest.empty();) {
    budget.report("replaying the word", word.size() - rest.size(), word.size());
    if (front.work() <= back.work()) {
      front.read(rest.front());
      rest = rest.subspan(1);
    } else {
      back.read(rest.back());
      rest = rest.first(rest.size() - 1);
    }
  }
  return front.meets(back);
}

}  // namespace kleene::detail
