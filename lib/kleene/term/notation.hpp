#pragma once

#include <functional>
#include <set>
#include <string>
#include <string_view>

namespace kleene {

/// What a user has declared about letters. Parsing and printing must use the same notation.
struct Notation {
  /// Declared letters. Others may still be used.
  std::set<std::string, std::less<>> alphabet;

  /// Declares each character of `letters`, or each word if it has spaces or commas: `01`, `a b 10`.
  void declare(std::string_view letters);
  /// Whether a digit is a letter. One and zero are then written ε and ∅.
  [[nodiscard]] bool has_digit_letters() const;
};

}  // namespace kleene
