#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "kleene/core/budget.hpp"
#include "kleene/model/detail/interpretation.hpp"

namespace kleene::detail {

/// A complete deterministic automaton that starts in state 0 and picks out some words.
struct WordTest {
  std::size_t letters = 0;
  /// At `state * letters + letter`.
  std::vector<std::size_t> next{};
  std::vector<bool> picks{};
};

/// The test whose states are what `step(state, letter)` reaches from `start`, unless there are over `limit`.
template <class State, class Step, class Picks>
std::optional<WordTest> explore_words(State start, std::size_t letters, Step step, Picks picks,
                                      std::size_t limit) {
  WordTest test{.letters = letters};
  std::map<State, std::size_t> numbers;
  std::vector<const State*> states{&numbers.emplace(std::move(start), 0).first->first};
  for (std::size_t at = 0; at < states.size(); ++at) {
    if (states.size() > limit) return std::nullopt;
    test.picks.push_back(picks(*states[at]));
    for (std::size_t letter = 0; letter < letters; ++letter) {
      const auto [entry, is_new] = numbers.emplace(step(*states[at], letter), states.size());
      if (is_new) states.push_back(&entry->first);
      test.next.push_back(entry->second);
    }
  }
  return test;
}

/// Sets of words, where S and T are the same if, for all words u and v, uSv has a picked word just when uTv
/// has.
///
/// When the test picks the words whose value in some finite model is not below an element t, this is the
/// subalgebra that the letters generate, divided by the largest congruence that keeps apart what is below t
/// and what is not. The subalgebra itself, often vast, is never built.
///
/// None if it has over `limit` elements, or only one. Adds the steps taken to `work`.
[[nodiscard]] std::optional<Interpretation> syntactic_algebra(const WordTest& test, std::size_t limit,
                                                              std::uint64_t& work, const Budget& budget);

}  // namespace kleene::detail
