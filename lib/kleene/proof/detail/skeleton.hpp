#pragma once

#include <cstdint>
#include <vector>

#include "kleene/proof/derivation.hpp"

namespace kleene::detail {

/// A term written out as a tree, with each subterm laid between two points. The points and the links between
/// them make an automaton with ε-edges for the term.
struct Skeleton {
  using Point = std::uint32_t;
  static constexpr Point left_end = 0;
  static constexpr Point right_end = 1;

  struct Part {
    Term term;
    Point left;
    Point right;
    std::size_t operands = 0;  ///< The index of the first; the second follows it. Both come after this part.
  };
  struct Link {
    Term label;  ///< A letter, or 1.
    Point target;
  };

  Skeleton(Derivation& derive, Term term);

  /// The whole term is first.
  std::vector<Part> parts;
  /// By point.
  std::vector<std::vector<Link>> rightwards;
  std::vector<std::vector<Link>> leftwards;

 private:
  Point add_point();
  void link(Point left, Term label, Point right);
};

}  // namespace kleene::detail
