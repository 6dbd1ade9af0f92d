#include "support/language.hpp"

#include <map>
#include <utility>

namespace kleene::test {
namespace {

Language concatenate(const Language& first, const Language& second, std::size_t length) {
  std::vector<std::vector<const Word*>> by_length(length + 1);
  for (const Word& word : second) by_length[word.size()].push_back(&word);
  Language both;
  for (const Word& front : first) {
    for (std::size_t rest = 0; front.size() + rest <= length; ++rest) {
      for (const Word* back : by_length[rest]) {
        Word word = front;
        word.insert(word.end(), back->begin(), back->end());
        both.insert(std::move(word));
      }
    }
  }
  return both;
}

struct BoundedLanguages {
  const Language& of(Term term) {
    if (const auto known = memo.find(term); known != memo.end()) return known->second;
    Language words;
    switch (store.kind(term)) {
      case TermKind::zero: break;
      case TermKind::one: words = {Word{}}; break;
      case TermKind::letter:
        if (length > 0) words = {Word{store.letter_of(term)}};
        break;
      case TermKind::sum:
        words = of(store.left(term));
        for (const Word& word : of(store.right(term))) words.insert(word);
        break;
      case TermKind::product: words = concatenate(of(store.left(term)), of(store.right(term)), length); break;
      case TermKind::star:
        for (Language fresh{Word{}}; !fresh.empty();) {
          words.insert(fresh.begin(), fresh.end());
          fresh = concatenate(fresh, of(store.operand(term)), length);
          std::erase_if(fresh, [&](const Word& word) { return words.contains(word); });
        }
    }
    return memo[term] = std::move(words);
  }

  const TermStore& store;
  std::size_t length;
  std::map<Term, Language> memo{};
};

struct Matcher {
  bool between(Term term, std::size_t from, std::size_t to) {
    const auto key = std::tuple(term, from, to);
    if (const auto known = memo.find(key); known != memo.end()) return known->second;
    return memo[key] = compute(term, from, to);
  }

  bool compute(Term term, std::size_t from, std::size_t to) {
    switch (store.kind(term)) {
      case TermKind::zero: return false;
      case TermKind::one: return from == to;
      case TermKind::letter: return to == from + 1 && word[from] == store.letter_of(term);
      case TermKind::sum: return between(store.left(term), from, to) || between(store.right(term), from, to);
      case TermKind::product:
        for (std::size_t cut = from; cut <= to; ++cut) {
          if (between(store.left(term), from, cut) && between(store.right(term), cut, to)) return true;
        }
        return false;
      case TermKind::star: break;
    }
    for (std::size_t cut = from + 1; cut <= to; ++cut) {
      if (between(store.operand(term), from, cut) && between(term, cut, to)) return true;
    }
    return from == to;
  }

  const TermStore& store;
  std::span<const Letter> word;
  std::map<std::tuple<Term, std::size_t, std::size_t>, bool> memo{};
};

}  // namespace

Language words_up_to(const TermStore& store, Term term, std::size_t length) {
  return BoundedLanguages{store, length}.of(term);
}

Language words_up_to(const TermStore& store, const Automaton& automaton, std::size_t length) {
  BoundedLanguages labels{store, length};
  std::set<std::pair<State, Word>> seen;
  std::vector<std::pair<State, Word>> pending;
  for (const State state : automaton.initial_states()) pending.emplace_back(state, Word{});
  Language accepted;
  while (!pending.empty()) {
    const auto [state, word] = pending.back();
    pending.pop_back();
    if (!seen.emplace(state, word).second) continue;
    if (automaton.is_final(state)) accepted.insert(word);
    for (const Transition& edge : automaton.transitions(state)) {
      for (const Word& longer : concatenate({word}, labels.of(edge.label), length)) {
        pending.emplace_back(edge.target, longer);
      }
    }
  }
  return accepted;
}

bool matches(const TermStore& store, Term term, std::span<const Letter> word) {
  return Matcher{store, word}.between(term, 0, word.size());
}

std::vector<Word> all_words(std::span<const Letter> letters, std::size_t length) {
  std::vector<Word> words{{}};
  for (std::size_t at = 0; at < words.size() && words[at].size() < length; ++at) {
    for (const Letter letter : letters) {
      Word longer = words[at];
      longer.push_back(letter);
      words.push_back(std::move(longer));
    }
  }
  return words;
}

}  // namespace kleene::test
