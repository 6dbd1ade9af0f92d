#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "kleene/term/parse.hpp"

namespace kleene {

enum class Comparison { equal, at_most, at_least };

/// `left = right`, `left <= right` or `left >= right`, on verbatim terms.
struct Formula {
  Term left = Term::zero;
  Comparison comparison = Comparison::equal;
  Term right = Term::zero;

  friend bool operator==(const Formula&, const Formula&) = default;
};

/// `hypotheses |- goal`; a plain equation or inequation has no hypotheses.
struct Claim {
  std::vector<Formula> hypotheses;
  Formula goal;

  /// Both sides of each hypothesis, then of the goal.
  [[nodiscard]] std::vector<Term> sides() const;
  friend bool operator==(const Claim&, const Claim&) = default;
};

/// Gives the term that stands for a side written `@path`: the file's solution, say, or a fresh letter that
/// the caller keeps beside the automaton.
using FileSide = std::function<Term(const std::string& path)>;

/// Without `file_side`, a side written `@path` is refused. Throws InputError.
[[nodiscard]] Claim parse_claim(TermStore& store, const Source& source, Span span,
                                const ParseOptions& options = {}, const FileSide& file_side = {});
[[nodiscard]] Claim parse_claim(TermStore& store, std::string_view text, const ParseOptions& options = {});

}  // namespace kleene
