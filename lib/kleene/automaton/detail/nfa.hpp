#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "kleene/core/budget.hpp"

namespace kleene::detail {

/// An automaton in the compact form that searches run on: immutable, with its arcs in one sorted array.
class Nfa {
 public:
  using State = std::uint32_t;
  /// The index of a letter in its store, or `epsilon`.
  using Label = std::uint32_t;
  static constexpr Label epsilon = std::numeric_limits<Label>::max();

  struct Arc {
    Label label;
    State target;
    auto operator<=>(const Arc&) const = default;
  };

  /// An automaton under construction. Order and repetition do not matter.
  struct Draft {
    struct Transition {
      State source;
      Arc arc;
    };
    std::size_t size = 0;
    std::vector<Transition> transitions;
    std::vector<State> initial;
    std::vector<State> final;

    void add(State source, Label label, State target) { transitions.push_back({source, {label, target}}); }
  };

  explicit Nfa(const Draft& draft);

  std::size_t size() const { return is_final_.size(); }
  std::size_t arc_count() const { return arcs_.size(); }
  bool has_epsilon() const { return has_epsilon_; }
  const std::vector<State>& initial() const { return initial_; }
  bool is_final(State state) const { return is_final_[state]; }

  /// The arcs out of a state, by label, so ε-arcs come last.
  std::span<const Arc> arcs(State state) const {
    return {arcs_.data() + offsets_[state], arcs_.data() + offsets_[state + 1]};
  }
  std::span<const Arc> arcs(State state, Label label) const;

 private:
  std::vector<std::size_t> offsets_;
  std::vector<Arc> arcs_;
  std::vector<State> initial_;
  std::vector<bool> is_final_;
  bool has_epsilon_ = false;
};

/// The automaton of the mirrored language, on the same states.
Nfa reversed(const Nfa& nfa);

inline constexpr std::uint32_t no_distance = std::numeric_limits<std::uint32_t>::max();

/// For each state, the length of a shortest word that leads to it from an initial state, or `no_distance`.
std::vector<std::uint32_t> distances_from_initial(const Nfa& nfa);

/// An automaton on some of the states of another.
struct Restriction {
  Nfa nfa;
  /// For each state, its number in the other automaton.
  std::vector<Nfa::State> origin;
};

/// An equivalent automaton without ε-arcs, on the states that letters reach from `roots`, which come first
/// and must include the initial states. It can be quadratically larger: past `work_limit` steps there is
/// none.
std::optional<Restriction> without_epsilon(const Nfa& nfa, std::span<const Nfa::State> roots,
                                           const Budget& budget,
                                           std::size_t work_limit = std::numeric_limits<std::size_t>::max());

}  // namespace kleene::detail
