#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <span>
#include <vector>

#include "kleene/automaton/automaton.hpp"
#include "kleene/term/store.hpp"

namespace kleene::test {

/// Gives the same numbers for a seed on every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  std::int64_t between(std::int64_t least, std::int64_t most) {
    return least + static_cast<std::int64_t>(below(static_cast<std::size_t>(most - least) + 1));
  }
  bool chance(double probability) { return static_cast<double>(below(1'000'000)) < probability * 1e6; }

 private:
  std::mt19937_64 engine_;
};

/// The letters a, b, c and so on.
std::vector<Letter> first_letters(TermStore& store, std::size_t count);

/// A verbatim term with `size` nodes.
Term random_term(TermStore& store, Random& random, std::size_t size, std::span<const Letter> letters);

/// Every verbatim term with at most `size` nodes.
std::vector<Term> all_terms(TermStore& store, std::size_t size, std::span<const Letter> letters);

/// Each possible transition is there with chance `density`. State 0 is initial, and others may be.
Automaton random_automaton(const TermStore& store, Random& random, std::size_t states,
                           std::span<const Letter> letters, double density);

}  // namespace kleene::test
