#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace kleene {

/// The largest power of ten that a numeral may have.
inline constexpr int max_decimal_exponent = 10'000;

/// An exact rational number, or plus or minus infinity. Small fractions are held in place, and others by
/// Boost.Multiprecision, to which multiprecision.hpp converts. Nothing overflows.
class Number {
 public:
  Number() = default;
  template <std::integral Integer>
  requires(sizeof(Integer) <= sizeof(std::int64_t)) Number(Integer integer)
      : numerator_(static_cast<std::int64_t>(integer)) {
    if (std::unsigned_integral<Integer> && numerator_ < 0) *this = add(*this, two_to_the_64());
  }
  /// Rounding is never implicit: see `from_double`.
  Number(double) = delete;
  /// Throws std::domain_error if the denominator is 0.
  Number(std::int64_t numerator, std::int64_t denominator);

  Number(const Number& other) : numerator_(other.numerator_), denominator_(other.denominator_) {
    if (is_big()) share();
  }
  Number(Number&& other) noexcept
      : numerator_(other.numerator_), denominator_(std::exchange(other.denominator_, 1)) {}
  Number& operator=(Number other) noexcept {
    std::swap(numerator_, other.numerator_);
    std::swap(denominator_, other.denominator_);
    return *this;
  }
  ~Number() {
    if (is_big()) release();
  }

  [[nodiscard]] static Number infinity() { return {Raw{}, 1, 0}; }
  [[nodiscard]] static Number minus_infinity() { return {Raw{}, -1, 0}; }
  /// The exact value of `value`, which must not be NaN.
  [[nodiscard]] static Number from_double(double value);
  /// Reads `-3`, `0.25`, `1e-3`, `1/6` or `inf`, exactly. Nothing if the text is not a numeral; throws
  /// InputError past `max_decimal_exponent`.
  [[nodiscard]] static std::optional<Number> parse(std::string_view text);

  [[nodiscard]] bool is_finite() const { return denominator_ != 0; }
  [[nodiscard]] bool is_integer() const;
  /// -1, 0 or 1.
  [[nodiscard]] int sign() const {
    return is_big() ? big_sign() : numerator_ > 0 ? 1 : numerator_ < 0 ? -1 : 0;
  }

  /// A fraction in lowest terms, with a positive denominator.
  struct Fraction {
    std::int64_t numerator;
    std::int64_t denominator;
  };
  /// The value, if it is finite and both parts fit.
  [[nodiscard]] std::optional<Fraction> small_fraction() const {
    return denominator_ > 0 ? std::optional(Fraction{numerator_, denominator_}) : std::nullopt;
  }

  /// The nearest double.
  [[nodiscard]] double to_double() const;
  /// `3`, `1/4`, `inf` or `-inf`.
  [[nodiscard]] std::string fraction_text() const;
  /// `0.25` if the decimal ends, and otherwise the fraction.
  [[nodiscard]] std::string decimal_text() const;

  // Zero times infinity is zero. Infinity minus infinity, and division by zero, throw std::domain_error.
  friend Number operator+(const Number& x, const Number& y) {
    std::int64_t sum = 0;
    const bool integers = x.denominator_ == 1 && y.denominator_ == 1;
    return integers && !__builtin_add_overflow(x.numerator_, y.numerator_, &sum) ? Number(sum) : add(x, y);
  }
  friend Number operator*(const Number& x, const Number& y) { return multiply(x, y); }
  friend Number operator-(const Number& x) { return multiply(x, -1); }
  friend Number operator-(const Number& x, const Number& y) { return x + -y; }
  friend Number operator/(const Number& x, const Number& y) { return multiply(x, y.reciprocal()); }

  friend bool operator==(const Number& x, const Number& y) {
    return x.denominator_ == y.denominator_ &&
           (x.numerator_ == y.numerator_ || (x.is_big() && compare(x, y) == 0));
  }
  friend std::strong_ordering operator<=>(const Number& x, const Number& y) {
    return x.denominator_ == y.denominator_ && !x.is_big() ? x.numerator_ <=> y.numerator_
                                                           : compare(x, y) <=> 0;
  }

 private:
  friend struct NumberAccess;
  struct Raw {};

  Number(Raw /*unused*/, std::int64_t numerator, std::int64_t denominator)
      : numerator_(numerator), denominator_(denominator) {}

  [[nodiscard]] bool is_big() const { return denominator_ < 0; }
  [[nodiscard]] int big_sign() const;
  [[nodiscard]] Number reciprocal() const;
  void share() const;
  void release() const;
  static Number two_to_the_64();
  static Number add(const Number& x, const Number& y);
  static Number multiply(const Number& x, const Number& y);
  static int compare(const Number& x, const Number& y);

  // A positive denominator: a fraction in lowest terms. 0: infinity, with the numerator's sign. -1: the
  // numerator holds the address of a shared, immutable value that has no small form.
  std::int64_t numerator_ = 0;
  std::int64_t denominator_ = 1;
};

}  // namespace kleene
