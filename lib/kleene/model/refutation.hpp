#pragma once

// Countermodels with their evidence. Each function here evaluates both sides in the model, by code that
// shares nothing with the decision procedure or the searches, and throws std::invalid_argument unless they
// differ as promised. Only a hypothesis in a large K_n may be accepted on the decision that it always holds.

#include <optional>

#include "kleene/automaton/antimirov.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/decide/compare.hpp"
#include "kleene/model/model.hpp"
#include "kleene/term/claim.hpp"

namespace kleene {

template <class T>
struct BySide {
  T left;
  T right;

  [[nodiscard]] const T& operator[](Side side) const { return side == Side::left ? left : right; }
};

struct Refutation {
  /// Gives a value to every letter of the claim.
  Model model;
  /// The side whose value is not below that of the other.
  Side side = Side::left;
  /// Absent when they are too large to compute whole. Only the member that tells them apart was then
  /// evaluated.
  std::optional<BySide<ModelValue>> values{};
  /// The word behind K_n or K_e. The member that tells the sides apart is the pair (0, n), or the relation
  /// δ_w.
  std::optional<Word> word{};
  /// For K_e, the automaton of the other side, whose states are the points. It has terms if that side is one.
  std::optional<TermAutomaton> automaton{};
  /// For K_e of a term: whether the automaton is the paper's A_e, and not the lean one.
  bool verbatim = false;
};

/// K_n with h_w.
[[nodiscard]] Refutation refute_by_word(const TermStore& store, BySide<TermOrAutomaton> sides,
                                        const Difference& difference, const Budget& budget = {});

/// The same for a claim whose hypotheses hold in K_n, as e = 0 does when no factor of the word is in e.
[[nodiscard]] Refutation refute_by_word(const TermStore& store, const Claim& claim,
                                        const Difference& difference, const Budget& budget = {});

/// K_e with h_e, where e is the side that lacks the word. The size of the paper's A_e is quadratic in that of
/// e, so past 2,000 symbols the lean Antimirov automaton stands in for it; the paper's argument holds of
/// both.
[[nodiscard]] Refutation refute_canonically(TermStore& store, BySide<TermOrAutomaton> sides,
                                            const Difference& difference, const Budget& budget = {});

/// Any model in which the hypotheses of the claim hold and its goal fails.
[[nodiscard]] Refutation refute_in(Model model, const TermStore& store, const Claim& claim,
                                   const Budget& budget = {});

}  // namespace kleene
