#include "support/generate.hpp"

#include <string>

namespace kleene::test {

std::vector<Letter> first_letters(TermStore& store, std::size_t count) {
  std::vector<Letter> letters(count);
  for (std::size_t at = 0; at < count; ++at)
    letters[at] = store.letter(std::string(1, static_cast<char>('a' + at)));
  return letters;
}

Term random_term(TermStore& store, Random& random, std::size_t size, std::span<const Letter> letters) {
  if (size <= 1) {
    if (random.chance(0.15)) return random.chance(0.3) ? Term::zero : Term::one;
    return store.term(letters[random.below(letters.size())]);
  }
  if (size == 2 || random.chance(0.2))
    return store.verbatim_star(random_term(store, random, size - 1, letters));
  const std::size_t left_size = 1 + random.below(size - 2);
  const Term left = random_term(store, random, left_size, letters);
  const Term right = random_term(store, random, size - 1 - left_size, letters);
  return random.chance(0.45) ? store.verbatim_sum(left, right) : store.verbatim_product(left, right);
}

std::vector<Term> all_terms(TermStore& store, std::size_t size, std::span<const Letter> letters) {
  std::vector<std::vector<Term>> of_size(size + 1);
  of_size[1] = {Term::zero, Term::one};
  for (const Letter letter : letters) of_size[1].push_back(store.term(letter));
  std::vector<Term> terms = of_size[1];
  for (std::size_t nodes = 2; nodes <= size; ++nodes) {
    for (const Term operand : of_size[nodes - 1]) of_size[nodes].push_back(store.verbatim_star(operand));
    for (std::size_t left_size = 1; left_size + 1 < nodes; ++left_size) {
      for (const Term left : of_size[left_size]) {
        for (const Term right : of_size[nodes - 1 - left_size]) {
          of_size[nodes].push_back(store.verbatim_sum(left, right));
          of_size[nodes].push_back(store.verbatim_product(left, right));
        }
      }
    }
    terms.insert(terms.end(), of_size[nodes].begin(), of_size[nodes].end());
  }
  return terms;
}

Automaton random_automaton(const TermStore& store, Random& random, std::size_t states,
                           std::span<const Letter> letters, double density) {
  Automaton automaton(states);
  for (const State source : automaton.states()) {
    automaton.set_initial(source, index(source) == 0 || random.chance(0.15));
    automaton.set_final(source, random.chance(0.4));
    for (const Letter letter : letters) {
      for (const State target : automaton.states()) {
        if (random.chance(density)) automaton.add_transition(source, store.term(letter), target);
      }
    }
  }
  return automaton;
}

}  // namespace kleene::test
