#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "kleene/core/budget.hpp"
#include "kleene/io/input.hpp"

namespace kleene::fuzz {

/// What a target does with one input, which has been through the input layer. InputError and LimitError are
/// right answers; any other exception, a sanitizer report or a failed `require` is a finding.
void try_input(const Source& source);

inline void require(bool condition) {
  if (!condition) std::abort();
}

}  // namespace kleene::fuzz
