#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <deque>
#include <string>

#include "kleene/term/store.hpp"

namespace kleene {

struct TermStore::Tables {
  using Operands = std::pair<Term, Term>;

  std::array<absl::flat_hash_map<Operands, Term>, 3> compounds;  // Sums, products and stars.
  absl::flat_hash_map<Term, Term> normal_forms;
  std::deque<std::string> names;  // A deque, so that the views in `letters` stay valid.
  absl::flat_hash_map<std::string_view, Letter> letters;
};

}  // namespace kleene
