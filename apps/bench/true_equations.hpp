#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "kleene/term/claim.hpp"

namespace kleene::bench {

/// Random terms, each against a copy that is rewritten by denesting, sliding, unfolding and distribution.
/// A seed gives the same equations on every compiler. The terms are small, so recursion is safe.
class TrueEquations {
 public:
  TrueEquations(TermStore& store, std::uint64_t seed) : store_(store), engine_(seed) {}

  /// The left side has `size` nodes, over two or three letters.
  Formula next(std::size_t size, std::size_t rewrites) {
    while (true) {
      letters_ = 2 + below(2);
      const Term original = random_term(size);
      Term copy = original;
      for (std::size_t done = 0; done < rewrites; ++done) {
        std::vector<Term> candidates = rewritings(copy);
        if (!candidates.empty()) copy = candidates[below(candidates.size())];
      }
      if (copy != original) return {original, Comparison::equal, copy};
    }
  }

 private:
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  Term plus(Term x, Term y) { return store_.verbatim_sum(x, y); }
  Term times(Term x, Term y) { return store_.verbatim_product(x, y); }
  Term star(Term x) { return store_.verbatim_star(x); }
  [[nodiscard]] bool is(Term term, TermKind kind) const { return store_.kind(term) == kind; }

  Term random_term(std::size_t size) {
    if (size == 1) return store_.atom(std::string(1, "abc"[below(letters_)]));
    if (size == 2 || below(4) == 0) return star(random_term(size - 1));
    const std::size_t left_size = 1 + below(size - 2);
    const Term left = random_term(left_size);
    const Term right = random_term(size - 1 - left_size);
    return below(2) == 0 ? plus(left, right) : times(left, right);
  }

  // Every term that is one rewrite away.
  std::vector<Term> rewritings(Term term) {
    std::vector<Term> results;
    if (store_.kind(term) < TermKind::sum) return results;
    const Term x = store_.left(term);
    if (is(term, TermKind::star)) {
      for (const Term inner : rewritings(x)) results.push_back(star(inner));
      results.insert(results.end(), {plus(Term::one, times(x, term)), plus(Term::one, times(term, x))});
      if (store_.kind(x) < TermKind::sum || is(x, TermKind::star)) return results;
      const Term u = store_.left(x);
      const Term v = store_.right(x);
      if (is(x, TermKind::product)) {
        results.push_back(plus(Term::one, times(times(u, star(times(v, u))), v)));
      } else {
        results.insert(results.end(),
                       {times(star(times(star(u), v)), star(u)), times(star(u), star(times(v, star(u))))});
      }
      return results;
    }
    const Term y = store_.right(term);
    const bool is_sum = is(term, TermKind::sum);
    for (const Term inner : rewritings(x)) results.push_back(is_sum ? plus(inner, y) : times(inner, y));
    for (const Term inner : rewritings(y)) results.push_back(is_sum ? plus(x, inner) : times(x, inner));
    if (is_sum) return results;
    if (is(x, TermKind::star) && is(store_.operand(x), TermKind::product) &&
        store_.left(store_.operand(x)) == y) {
      results.push_back(times(y, star(times(store_.right(store_.operand(x)), y))));
    }
    if (is(x, TermKind::sum)) results.push_back(plus(times(store_.left(x), y), times(store_.right(x), y)));
    if (is(y, TermKind::sum)) results.push_back(plus(times(x, store_.left(y)), times(x, store_.right(y))));
    return results;
  }

  TermStore& store_;
  std::mt19937_64 engine_;
  std::size_t letters_ = 2;
};

/// a* = (1 + a + … + a^(n−1))(a^n)*
inline std::string residues_claim(std::size_t n) {
  std::string claim = "a* = (1";
  for (std::size_t power = 1; power < n; ++power) claim += " + a^" + std::to_string(power);
  return claim + ")(a^" + std::to_string(n) + ")*";
}

/// The letter n + 1 places from the end is a or b.
inline std::string suffix_claim(std::size_t n) {
  const std::string tail = "(a+b)^" + std::to_string(n);
  return "(a+b)*a" + tail + " + (a+b)*b" + tail + " = (a+b)*(a+b)^" + std::to_string(n + 1);
}

/// Like the last, but the two cases end differently, so the subset automaton has to remember n + 1 letters.
inline std::string lookback_claim(std::size_t n) {
  const std::string tail = "(a+b)^" + std::to_string(n);
  return "(a+b)*(a+b)" + tail + " <= (a+b)*a" + tail + " + (a+b)*b" + tail + "(1+c)";
}

}  // namespace kleene::bench
