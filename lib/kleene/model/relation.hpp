#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "kleene/core/bits.hpp"
#include "kleene/core/budget.hpp"

namespace kleene {

/// The points of a model are numbered from 0.
using Point = std::uint32_t;

struct Pair {
  Point from = 0;
  Point to = 0;

  friend auto operator<=>(const Pair&, const Pair&) = default;
};

/// A relation as the list of its pairs: in increasing order, each once.
using Pairs = std::vector<Pair>;

/// Puts a list of pairs in order and drops repetitions.
void sort_pairs(Pairs& pairs);

/// A binary relation on the points 0, …, n − 1, as a bit matrix.
///
/// A point out of range throws std::out_of_range; operands on different points throw std::invalid_argument.
class Relation {
 public:
  /// A matrix of this order takes 32 MB. Larger ones are refused with InputError.
  static constexpr std::size_t max_points = 16'384;

  /// The only relation on no points.
  Relation() = default;
  explicit Relation(std::size_t points, std::span<const Pair> pairs = {});
  [[nodiscard]] static Relation identity(std::size_t points);

  [[nodiscard]] std::size_t points() const { return points_; }
  [[nodiscard]] bool contains(Point from, Point to) const;
  [[nodiscard]] Pairs pairs() const;
  void insert(Point from, Point to);

  /// First this relation, then `next`.
  [[nodiscard]] Relation then(const Relation& next, const Budget& budget = {}) const;
  /// The reflexive and transitive closure.
  [[nodiscard]] Relation closure(const Budget& budget = {}) const;

  Relation& operator|=(const Relation& other);
  friend Relation operator|(Relation left, const Relation& right) {
    left |= right;
    return left;
  }
  friend Relation operator*(const Relation& first, const Relation& next) { return first.then(next); }

  /// A total order for sorting, with the empty relation first. It is not inclusion.
  friend auto operator<=>(const Relation&, const Relation&) = default;

 private:
  [[nodiscard]] std::size_t stride() const { return bits::words_for(points_); }
  [[nodiscard]] std::span<bits::Word> row(std::size_t from) {
    return std::span(words_).subspan(from * stride(), stride());
  }
  [[nodiscard]] std::span<const bits::Word> row(std::size_t from) const {
    return std::span(words_).subspan(from * stride(), stride());
  }
  void require_point(Point point) const;
  void require_same_points(const Relation& other) const;

  std::size_t points_ = 0;
  std::vector<bits::Word> words_;
};

/// The Kleene algebra R(X) of all relations on some points. With `one` and `times` alone, it is their monoid.
class Relations {
 public:
  using Value = Relation;
  static constexpr bool idempotent = true;

  explicit Relations(std::size_t points, Budget budget = {}) : points_(points), budget_(std::move(budget)) {}

  [[nodiscard]] Relation zero() const { return Relation(points_); }
  [[nodiscard]] Relation one() const { return Relation::identity(points_); }
  [[nodiscard]] static Relation plus(const Relation& x, const Relation& y) { return x | y; }
  [[nodiscard]] Relation times(const Relation& x, const Relation& y) const { return x.then(y, budget_); }
  [[nodiscard]] Relation star(const Relation& x) const { return x.closure(budget_); }

 private:
  std::size_t points_;
  Budget budget_;
};

}  // namespace kleene
