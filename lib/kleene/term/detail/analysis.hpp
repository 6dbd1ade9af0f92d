#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>

#include "kleene/term/store.hpp"

namespace kleene::detail {

/// Sets of letters have a bit for each of the first 63 letters, and one for all the others.
using LetterMask = std::uint64_t;

/// A summary of a term. Counts saturate. What it says of words is exact for normal terms other than 0.
struct Outline {
  LetterMask letters = 0;
  LetterMask first = 0;        ///< The letters that begin a word.
  LetterMask last = 0;         ///< The letters that end a word.
  LetterMask alone = 0;        ///< The letters that are words.
  std::uint32_t shortest = 0;  ///< The length of a shortest word.
  std::uint32_t nodes = 1;     ///< In the term written out.
  std::uint32_t operands = 1;  ///< Of a sum or product, as one list.
  Term last_factor = Term::one;
};

/// What rewrite rules may ask about terms, and the count of the work that they do.
class Analysis {
 public:
  explicit Analysis(TermStore& store) : store_(&store) {}

  [[nodiscard]] TermStore& store() const { return *store_; }
  [[nodiscard]] Outline outline(Term term);
  /// The distinct subterms seen so far.
  [[nodiscard]] std::size_t term_count() const { return outlines_.size(); }
  /// The narrower term, or else the smaller, or else `x`.
  [[nodiscard]] Term shorter(Term x, Term y);
  /// Whether a PositionAutomaton can hold both terms.
  [[nodiscard]] bool is_small(Term x, Term y = Term::one);

  /// True only if part ≤ whole; takes bounded time, and so may miss an inclusion. For normal terms.
  [[nodiscard]] bool includes(Term whole, Term part);

  void spend(std::uint64_t work) { work_ += work; }
  [[nodiscard]] std::uint64_t work() const { return work_; }

 private:
  [[nodiscard]] Outline combine(Term term, const Outline& x, const Outline& y) const;
  [[nodiscard]] bool decide(Term whole, Term part);
  [[nodiscard]] bool decide_by_shape(Term whole, Term part);

  TermStore* store_;
  absl::flat_hash_map<Term, Outline> outlines_;
  std::uint64_t work_ = 0;
  int questions_left_ = 0;
};

}  // namespace kleene::detail
