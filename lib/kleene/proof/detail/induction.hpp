#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <functional>
#include <span>
#include <tuple>
#include <vector>

#include "kleene/proof/detail/finite_sum.hpp"
#include "kleene/proof/detail/skeleton.hpp"

namespace kleene::detail {

/// Bounds a term f by induction on it; every route to a proof ends here.
///
/// Tokens stand for terms t(x). One token starts at the end of f that the hand acts on, and crosses the
/// skeleton; a letter a turns token x into some y with a▹t(x) ≤ t(y). If U and V are the tokens at the two
/// ends of a subterm g, then g▹Σ t(U) ≤ Σ t(V). A star has one point for both ends of its operand, which
/// is the invariant that the induction axiom asks for.
class Induction {
 public:
  using Token = std::uint32_t;

  /// A token is about to cross a letter to `point`, where the tokens `present` already are.
  struct Crossing {
    Token token;
    Term letter;
    Skeleton::Point point;
    std::span<const Token> present;
  };
  struct Meaning {
    /// t(x)
    std::function<Term(Token)> term;
    /// a▹t(x) ≤ t(y)
    std::function<Inequality(Term a, Token x, Token y)> move;
  };

  /// Spreads the tokens, and proves nothing yet.
  Induction(const ProductRules& act, const Skeleton& skeleton, Token start,
            const std::function<Token(const Crossing&)>& cross);

  /// The tokens that reach the far end, in increasing order.
  [[nodiscard]] std::span<const Token> results() const { return tokens_[after(skeleton_.parts.front())]; }

  /// From 1 ≤ t(start): f ≤ Σ t(results).
  Inequality below_results(const Meaning& meaning, const Inequality& start);
  /// From t(x) ≤ e for each result, by its index: Σ t(results) ≤ e. For use after `below_results`.
  [[nodiscard]] Inequality results_below(Term e, const FiniteSum::Facts& facts) const;

 private:
  using Point = Skeleton::Point;

  [[nodiscard]] bool is_left() const { return act_.hand() == Hand::left; }
  [[nodiscard]] Point before(const Skeleton::Part& part) const { return is_left() ? part.right : part.left; }
  [[nodiscard]] Point after(const Skeleton::Part& part) const { return is_left() ? part.left : part.right; }
  Inequality token_below(Point point, Token token);
  Inequality point_below(Point from, Point to);
  Inequality bound(const Skeleton::Part& part, const Meaning& meaning,
                   std::span<const std::optional<Inequality>> bounds);

  ProductRules act_;
  Derivation& derive_;
  const Skeleton& skeleton_;
  std::vector<std::vector<Token>> tokens_;
  absl::flat_hash_map<std::tuple<Token, Term, Point>, Token> moves_;
  std::vector<FiniteSum> sums_;
};

}  // namespace kleene::detail
