#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <compare>
#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "kleene/solve/detail/sparse.hpp"

namespace kleene::detail {

/// Backhouse's elimination on a sparse graph, always of the state that adds least. With values of equal size
/// that is least fill; with terms it is the weight of Delgado and Morais.
class Elimination {
 public:
  /// Takes over the cells of `system`.
  Elimination(Cells& cells, const ArcSystem& system, const Budget& budget);

  /// States that have an arc and are not yet eliminated.
  [[nodiscard]] std::size_t states_left() const { return states_left_; }
  [[nodiscard]] std::size_t arcs_left() const { return link_between_.size(); }
  void eliminate_down_to(std::size_t states);
  void eliminate(std::uint32_t state);

  /// The system on the states left, numbered as before. Its cells still belong to this object.
  [[nodiscard]] ArcSystem rest() const;
  /// Given the values of the sink and of the states left, fills in those of the eliminated states. If the
  /// source has arcs, only its value is wanted, and this does nothing.
  void substitute_back(std::span<Cell> values);

 private:
  struct Link {
    Arc arc;
    std::uint32_t out_place;
    std::uint32_t in_place;
  };
  using Links = absl::InlinedVector<std::uint32_t, 4>;
  struct Node {
    Links out;
    Links in;
    Cell loop = Cell::zero;
    bool waiting = false;
    double out_size = 0;
    double in_size = 0;
  };
  struct Priority {
    double growth;
    // A product copies its left factor, so ties go to short arcs in, and then to the end of a chain.
    double in_size;
    std::uint32_t from_end;

    friend auto operator<=>(const Priority&, const Priority&) = default;
  };

  [[nodiscard]] double size_of(Cell cell) const;
  [[nodiscard]] Priority priority(std::uint32_t state) const;
  void enqueue(std::uint32_t node);
  void add_product(std::uint32_t from, std::uint32_t to, Cell x, Cell y);
  void account(const Arc& arc, double change);
  void link(const Arc& arc);
  Arc unlink(std::uint32_t link);

  Cells& cells_;
  const Budget& budget_;
  std::uint32_t size_;
  bool source_only_ = false;
  std::size_t states_left_ = 0;
  std::vector<Node> nodes_;
  std::vector<Link> links_;
  std::vector<std::uint32_t> free_links_;
  absl::flat_hash_map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> link_between_;
  std::priority_queue<Priority, std::vector<Priority>, std::greater<>> queue_;
  std::vector<Arc> rows_;  // The equation of each eliminated state, as it was when it went.
};

}  // namespace kleene::detail
