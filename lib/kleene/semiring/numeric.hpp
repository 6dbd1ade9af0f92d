#pragma once

#include <algorithm>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>

#include "kleene/semiring/number.hpp"
#include "kleene/semiring/semiring.hpp"

namespace kleene {

/// A semiring whose values users write as numerals. `weight` gives nothing outside the carrier.
template <class S>
concept NumericSemiring = StarSemiring<S> &&
    requires(const S& semiring, const Number& number, const ValueOf<S>& x) {
  { S::name } -> std::convertible_to<std::string_view>;
  { S::carrier } -> std::convertible_to<std::string_view>;
  { semiring.weight(number) } -> std::same_as<std::optional<ValueOf<S>>>;
  { semiring.format(x) } -> std::same_as<std::string>;
};

/// Not `bool`, so that vectors of it are ordinary.
enum class Truth : unsigned char { no, yes };

/// (or, and): reachability. Any weight but 0 is true.
struct Boolean {
  using Value = Truth;
  static constexpr std::string_view name = "boolean";
  static constexpr std::string_view carrier = "0 and 1";
  static constexpr bool selective = true;
  static constexpr bool commutative = true;

  static Truth zero() { return Truth::no; }
  static Truth one() { return Truth::yes; }
  static Truth plus(Truth x, Truth y) { return std::max(x, y); }
  static Truth times(Truth x, Truth y) { return std::min(x, y); }
  static Truth star(Truth /*x*/) { return Truth::yes; }
  static std::optional<Truth> weight(const Number& x) { return x == 0 ? Truth::no : Truth::yes; }
  static std::string format(Truth x) { return x == Truth::yes ? "1" : "0"; }
};

namespace detail {

struct OrderedNumbers {
  using Value = Number;
  static constexpr std::string_view carrier = "the rationals, inf and -inf";
  static constexpr bool selective = true;
  static constexpr bool commutative = true;

  static std::optional<Number> weight(const Number& x) { return x; }
  static std::string format(const Number& x) { return x.decimal_text(); }
};

}  // namespace detail

/// (min, +): shortest paths. No path is inf, and a negative cycle gives -inf.
struct Tropical : detail::OrderedNumbers {
  static constexpr std::string_view name = "tropical";

  static Number zero() { return Number::infinity(); }
  static Number one() { return 0; }
  static Number plus(const Number& x, const Number& y) { return std::min(x, y); }
  static Number times(const Number& x, const Number& y) {
    return x == zero() || y == zero() ? zero() : x + y;
  }
  static Number star(const Number& x) { return x.sign() < 0 ? Number::minus_infinity() : one(); }
};

/// (max, +): longest paths. No path is -inf, and a positive cycle gives inf.
struct Arctic : detail::OrderedNumbers {
  static constexpr std::string_view name = "arctic";

  static Number zero() { return Number::minus_infinity(); }
  static Number one() { return 0; }
  static Number plus(const Number& x, const Number& y) { return std::max(x, y); }
  static Number times(const Number& x, const Number& y) {
    return x == zero() || y == zero() ? zero() : x + y;
  }
  static Number star(const Number& x) { return x.sign() > 0 ? Number::infinity() : one(); }
};

/// (max, min): widest paths. No path is -inf, and the empty path is inf.
struct Bottleneck : detail::OrderedNumbers {
  static constexpr std::string_view name = "bottleneck";

  static Number zero() { return Number::minus_infinity(); }
  static Number one() { return Number::infinity(); }
  static Number plus(const Number& x, const Number& y) { return std::max(x, y); }
  static Number times(const Number& x, const Number& y) { return std::min(x, y); }
  static Number star(const Number& /*x*/) { return one(); }
};

/// (max, ×): likeliest paths.
struct Viterbi : detail::OrderedNumbers {
  static constexpr std::string_view name = "viterbi";
  static constexpr std::string_view carrier = "the rationals from 0 to 1";

  static Number zero() { return 0; }
  static Number one() { return 1; }
  static Number plus(const Number& x, const Number& y) { return std::max(x, y); }
  static Number times(const Number& x, const Number& y) { return x * y; }
  static Number star(const Number& /*x*/) { return one(); }
  static std::optional<Number> weight(const Number& x) {
    return x >= 0 && x <= 1 ? std::optional(x) : std::nullopt;
  }
};

/// (+, ×): exact probabilities and expected visits. A sum that diverges is inf.
struct Rational {
  using Value = Number;
  static constexpr std::string_view name = "rational";
  static constexpr std::string_view carrier = "the rationals from 0 up, and inf";
  static constexpr bool commutative = true;

  static Number zero() { return 0; }
  static Number one() { return 1; }
  static Number plus(const Number& x, const Number& y) { return x + y; }
  static Number times(const Number& x, const Number& y) { return x * y; }
  static Number star(const Number& x) { return x < 1 ? one() / (one() - x) : Number::infinity(); }
  static std::optional<Number> weight(const Number& x) { return x >= 0 ? std::optional(x) : std::nullopt; }
  static std::string format(const Number& x) { return x.fraction_text(); }
};

/// (+, ×) on whole numbers: how many paths there are.
struct Counting : Rational {
  static constexpr std::string_view name = "counting";
  static constexpr std::string_view carrier = "the whole numbers from 0 up, and inf";

  static std::optional<Number> weight(const Number& x) {
    return x.is_integer() || !x.is_finite() ? Rational::weight(x) : std::nullopt;
  }
};

}  // namespace kleene
