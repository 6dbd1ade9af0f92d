#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/core/budget.hpp"

namespace kleene {

inline constexpr std::size_t max_monoid_size = 4'000'000'000;

/// The relations δ_w that words w induce on the states of an automaton, under composition: the reachable
/// states of the paper's transformation automata. If an edge has anything but a letter, the states are those
/// of `letter_automaton`. An element, state or letter that it does not have throws std::out_of_range.
class TransformationMonoid {
 public:
  /// Elements are numbered by their first words: shorter words first, and then in the order of `alphabet()`.
  enum class Element : std::uint32_t { identity };
  using Value = Element;

  /// The alphabet has the letters on the edges and `more_letters`, which give the empty relation if on none.
  /// Throws LimitError if there are more than `max_size` elements.
  TransformationMonoid(const TermStore& store, const Automaton& automaton,
                       std::span<const Letter> more_letters = {}, const Budget& budget = {},
                       std::size_t max_size = max_monoid_size);

  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] std::vector<Element> elements() const;
  /// In order of name.
  [[nodiscard]] const std::vector<Letter>& alphabet() const;

  /// R ∘ δ_a: an edge of the Cayley graph.
  [[nodiscard]] Element step(Element element, Letter letter) const;
  /// δ_w.
  [[nodiscard]] Element element_of(std::span<const Letter> word) const;
  /// The first word w with δ_w = R.
  [[nodiscard]] Word word(Element element) const;
  [[nodiscard]] static Element one() { return Element::identity; }
  /// First one and then the other. Takes time linear in the word of the second.
  [[nodiscard]] Element times(Element first, Element second) const;
  /// A row of the multiplication table: `first` times every element, in linear time.
  [[nodiscard]] std::vector<Element> products(Element first) const;

  /// The number of states that the relations are on.
  [[nodiscard]] std::size_t state_count() const;
  /// The states that the element relates `state` to, in order.
  [[nodiscard]] std::span<const State> image(Element element, State state) const;
  /// All its pairs, in order.
  [[nodiscard]] std::vector<std::pair<State, State>> relation(Element element) const;
  /// Whether it relates an initial state to a final one, so that the automaton accepts its words.
  [[nodiscard]] bool accepts(Element element) const;

  /// The Cayley graph. State i is element i, the identity is initial, and no state is final.
  [[nodiscard]] Automaton cayley_graph(const TermStore& store) const;
  /// The reachable part of the paper's A[R]: the Cayley graph with one final state.
  [[nodiscard]] Automaton automaton(const TermStore& store, Element final) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// The size of that monoid, in half the memory.
[[nodiscard]] std::size_t monoid_size(const TermStore& store, const Automaton& automaton,
                                      const Budget& budget = {});

}  // namespace kleene
