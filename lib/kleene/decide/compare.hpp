#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"
#include "kleene/term/claim.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// An argument that may be a term, verbatim or normal, or an automaton with any terms on its edges.
/// Like std::string_view, it does not own what it refers to.
class TermOrAutomaton {
 public:
  TermOrAutomaton(Term term) : term_(term) {}
  TermOrAutomaton(const Automaton& automaton) : automaton_(&automaton) {}

  /// Null for a term.
  [[nodiscard]] const Automaton* automaton() const { return automaton_; }
  [[nodiscard]] Term term() const { return term_; }

  friend bool operator==(const TermOrAutomaton&, const TermOrAutomaton&) = default;

 private:
  Term term_ = Term::zero;
  const Automaton* automaton_ = nullptr;
};

enum class Side : std::uint8_t { left, right };

[[nodiscard]] constexpr Side opposite(Side side) { return side == Side::left ? Side::right : Side::left; }

/// A word that only one side has.
struct Difference {
  Word word;
  Side side;

  friend bool operator==(const Difference&, const Difference&) = default;
};

/// Decides a comparison of two languages, and so of two terms in every Kleene algebra. Gives nothing if it
/// holds, and otherwise a shortest word that refutes it, which has been run on both sides. The same input
/// gives the same word.
[[nodiscard]] std::optional<Difference> find_difference(const TermStore& store, TermOrAutomaton left,
                                                        Comparison comparison, TermOrAutomaton right,
                                                        const Budget& budget = {});

[[nodiscard]] inline std::optional<Difference> find_difference(const TermStore& store, const Formula& formula,
                                                               const Budget& budget = {}) {
  return find_difference(store, formula.left, formula.comparison, formula.right, budget);
}

[[nodiscard]] inline bool included(const TermStore& store, TermOrAutomaton left, TermOrAutomaton right,
                                   const Budget& budget = {}) {
  return !find_difference(store, left, Comparison::at_most, right, budget);
}

[[nodiscard]] inline bool equivalent(const TermStore& store, TermOrAutomaton left, TermOrAutomaton right,
                                     const Budget& budget = {}) {
  return !find_difference(store, left, Comparison::equal, right, budget);
}

[[nodiscard]] bool accepts(const TermStore& store, TermOrAutomaton language, std::span<const Letter> word,
                           const Budget& budget = {});

}  // namespace kleene
