#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "kleene/core/error.hpp"
#include "kleene/semiring/number.hpp"

namespace kleene {

/// Doubles cannot settle the answer; `Rational` can.
class PrecisionError : public Error {
 public:
  using Error::Error;
};

/// `Rational` in doubles. Rounding never turns into a verdict on divergence: a result that leaves the range
/// of doubles, or the star of a value that only rounding may keep from 1, throws PrecisionError.
struct Real {
  using Value = double;
  static constexpr std::string_view name = "real";
  static constexpr std::string_view carrier = "the reals from 0 up, and inf";
  static constexpr bool commutative = true;

  static double zero() { return 0; }
  static double one() { return 1; }
  static double plus(double x, double y) { return std::isfinite(x + y) ? x + y : out_of_range(x, y); }
  static double times(double x, double y) {
    if (x == 0 || y == 0) return 0;
    return std::isnormal(x * y) ? x * y : out_of_range(x, y);
  }
  static double star(double x);
  /// Equal up to rounding.
  static bool equal(double x, double y);
  static std::optional<double> weight(const Number& x);
  /// The shortest decimal that reads back as `x`.
  static std::string format(double x);

 private:
  static double out_of_range(double x, double y);
};

}  // namespace kleene
