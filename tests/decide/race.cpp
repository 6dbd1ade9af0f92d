#include "kleene/decide/detail/race.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "kleene/automaton/detail/bisimulation.hpp"
#include "kleene/automaton/detail/unfolding.hpp"
#include "kleene/decide/detail/replay.hpp"
#include "kleene/term/parse.hpp"
#include "support/catch.hpp"
#include "support/generate.hpp"

namespace kleene::test {
namespace {

using detail::Nfa;
using StateSet = std::set<Nfa::State>;

/// The states that `states` reach by the label, if it is not ε, and then by ε-arcs.
StateSet reached(const Nfa& nfa, const StateSet& states, Nfa::Label label) {
  StateSet found = label == Nfa::epsilon ? states : StateSet{};
  for (const Nfa::State state : states) {
    for (const Nfa::Arc arc : nfa.arcs(state)) {
      if (arc.label == label) found.insert(arc.target);
    }
  }
  return label == Nfa::epsilon && found == states ? found : reached(nfa, found, Nfa::epsilon);
}

/// The length and side of a shortest difference, by breadth-first search of both subset automata.
std::optional<std::pair<std::size_t, Side>> by_determinising(const Nfa& left, Comparison comparison,
                                                             const Nfa& right) {
  const auto start = [](const Nfa& nfa) {
    return reached(nfa, {nfa.initial().begin(), nfa.initial().end()}, Nfa::epsilon);
  };
  const auto has_final = [](const Nfa& nfa, const StateSet& states) {
    return std::any_of(states.begin(), states.end(), [&](Nfa::State state) { return nfa.is_final(state); });
  };
  std::set<std::pair<StateSet, StateSet>> seen;
  std::vector level{std::pair(start(left), start(right))};
  for (std::size_t length = 0; !level.empty(); ++length) {
    bool right_has_more = false;
    decltype(level) next;
    for (const auto& [p, q] : level) {
      if (!seen.emplace(p, q).second) continue;
      if (comparison != Comparison::at_least && has_final(left, p) && !has_final(right, q))
        return {{length, Side::left}};
      right_has_more |= comparison != Comparison::at_most && has_final(right, q) && !has_final(left, p);
      for (const Nfa::Label label : {0U, 1U})
        next.emplace_back(reached(left, p, label), reached(right, q, label));
    }
    if (right_has_more) return {{length, Side::right}};
    level = next;
  }
  return std::nullopt;
}

void add_random_arcs(Nfa::Draft& draft, Random& random, std::size_t count) {
  for (std::size_t arc = 0; arc < count; ++arc) {
    const auto source = static_cast<Nfa::State>(random.below(draft.size));
    const auto label = random.chance(0.1) ? Nfa::epsilon : static_cast<Nfa::Label>(random.below(2));
    draft.add(source, label, static_cast<Nfa::State>(random.below(draft.size)));
  }
}

Nfa::Draft random_draft(Random& random, std::size_t states) {
  Nfa::Draft draft{.size = states, .transitions = {}, .initial = {0}, .final = {}};
  for (Nfa::State state = 0; state < states; ++state) {
    if (random.chance(0.3)) draft.final.push_back(state);
    if (random.chance(0.1)) draft.initial.push_back(state);
  }
  add_random_arcs(draft, random, 2 * states + random.below(states));
  return draft;
}

void check_every_strategy(const Nfa& left, Comparison comparison, const Nfa& right) {
  using enum detail::Direction;
  using enum detail::AntichainSearch::Order;
  const auto expected = by_determinising(left, comparison, right);
  for (const auto& strategies : std::vector<std::vector<detail::Strategy>>{
           {{forward, shortest_word}},
           {{backward, shortest_word}},
           {{forward, smallest_set}, {backward, shortest_word}},
           {{backward, smallest_set}, {forward, smallest_set}, {forward, shortest_word}}}) {
    for (const bool merge : {false, true}) {
      const auto [decided, found] = detail::race({left, right, {}}, comparison, {strategies, merge}, {});
      REQUIRE(decided);
      REQUIRE(found.has_value() == expected.has_value());
      if (!found) continue;
      REQUIRE(std::pair(found->word.size(), found->side) == *expected);
      REQUIRE(detail::replay(left, found->word, {}) == (found->side == Side::left));
      REQUIRE(detail::replay(right, found->word, {}) == (found->side == Side::right));
    }
  }
}

}  // namespace

TEST_CASE("every strategy agrees with the subset construction on automata that differ a little") {
  Random random(41);
  for (std::size_t round = 0; round < 300; ++round) {
    Nfa::Draft first = random_draft(random, 2 + round % 11);
    Nfa::Draft second = first;
    add_random_arcs(first, random, random.below(2));
    add_random_arcs(second, random, random.below(3));
    check_every_strategy(Nfa(first), static_cast<Comparison>(round % 3), Nfa(second));
  }
}

TEST_CASE("every strategy agrees with the subset construction where antichains grow long") {
  TermStore store;
  const auto unfolded = [&](std::string_view text) {
    return detail::unfold(store, parse_term(store, text), detail::Runs::exact, {}).nfa;
  };
  check_every_strategy(unfolded("a^250a*"), Comparison::at_most, unfolded("(a^17)*(a^19)*"));
  check_every_strategy(unfolded("a^288a*"), Comparison::at_most, unfolded("(a^17)*(a^19)*"));
  check_every_strategy(unfolded("(a+b)*(a+b)^8"), Comparison::equal,
                       unfolded("(a+b)*a(a+b)^7 + (b+a)*b(b+a)^6(a+b+b)"));
  check_every_strategy(unfolded("(a+b)*"), Comparison::at_most, unfolded("((a+b)^150)*((a+b)?)^148"));
}

TEST_CASE("bisimulation classes are those of the naive fixed point") {
  Random random(42);
  for (std::size_t round = 0; round < 200; ++round) {
    Nfa::Draft draft = random_draft(random, 1 + round % 20);
    draft.transitions.resize(random.below(draft.transitions.size()));
    const Nfa nfa(draft);
    std::vector<Nfa::State> classes(nfa.size());
    for (std::size_t pass = 0; pass <= nfa.size(); ++pass) {
      std::map<std::pair<bool, std::set<Nfa::Arc>>, Nfa::State> numbers;
      std::vector<Nfa::State> finer;
      for (Nfa::State state = 0; state < nfa.size(); ++state) {
        std::set<Nfa::Arc> moves;
        for (const Nfa::Arc arc : nfa.arcs(state)) moves.insert({arc.label, classes[arc.target]});
        const auto fresh = static_cast<Nfa::State>(numbers.size());
        finer.push_back(numbers.try_emplace({nfa.is_final(state), moves}, fresh).first->second);
      }
      classes = finer;
    }
    REQUIRE(detail::bisimulation_classes(nfa, 1'000'000, {}) == classes);
  }
}

}  // namespace kleene::test
