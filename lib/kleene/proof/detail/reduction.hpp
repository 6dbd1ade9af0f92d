#pragma once

#include "kleene/proof/derivation.hpp"

namespace kleene::detail {

/// e = e', where e' is e without needless zeros and ones, x + x, and stars of stars.
/// Either e' is 0, or 0 does not occur in it.
Theorem equals_reduced(Derivation& derive, Term e);

}  // namespace kleene::detail
