#pragma once

#include <span>
#include <vector>

#include "kleene/term/detail/analysis.hpp"

namespace kleene::detail {

/// Reading a product from either end lets one function serve a law and its mirror image.
enum class End { front, back };

[[nodiscard]] Term end_factor(End end, Analysis& analysis, Term term);
[[nodiscard]] std::vector<Term> factors_from(End end, const TermStore& store, Term term);
/// The inverse of `factors_from`.
[[nodiscard]] Term product_from(End end, TermStore& store, std::span<const Term> factors);

/// Takes common prefixes and suffixes out of a normal sum, those that save most first.
[[nodiscard]] Term factor(Analysis& analysis, Term sum);

}  // namespace kleene::detail
