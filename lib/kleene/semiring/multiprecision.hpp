#pragma once

#include <boost/multiprecision/gmp.hpp>

#include "kleene/semiring/number.hpp"

namespace kleene {

using BigInteger = boost::multiprecision::mpz_int;
using BigRational = boost::multiprecision::mpq_rational;

/// Throws std::domain_error if `number` is infinite.
[[nodiscard]] BigRational to_big_rational(const Number& number);
[[nodiscard]] Number to_number(BigRational value);

}  // namespace kleene
