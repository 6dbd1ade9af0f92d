#include "kleene/proof/least_solution.hpp"

#include <map>
#include <optional>
#include <set>
#include <utility>

#include "kleene/proof/detail/finite_sum.hpp"

namespace kleene {

// Elimination is recorded as a DAG of matrix entries. That the result is a solution is proved by walking the
// record backwards, taking entries apart; that it is least, by walking forwards, putting them together.
class LeastSolution::Elimination {
 public:
  Elimination(const ProductRules& act, std::uint32_t unknowns, std::span<const Constraint> constraints)
      : act_(act),
        derive_(act.derivation()),
        exit_(unknowns),
        solution_(unknowns + std::size_t{1}, Term::one) {
    // The first entries are the constraints, under their own indices.
    for (const Constraint& constraint : constraints) make({Kind::constraint, constraint.label});
    Matrix matrix{decltype(Matrix::rows)(solution_.size()), decltype(Matrix::columns)(solution_.size())};
    for (std::size_t at = 0; at < constraints.size(); ++at) {
      const Constraint& constraint = constraints[at];
      if (constraint.from >= exit_ || constraint.to > exit_)
        throw InputError("a constraint names no unknown");
      add(matrix, constraint.from, constraint.to, at);
    }
    eliminate_all(matrix);
    substitute_back();
  }

  [[nodiscard]] const ProductRules& rules() const { return act_; }
  [[nodiscard]] Term term(std::uint32_t unknown) const { return solution_.at(unknown); }

  Inequality satisfies(std::size_t constraint) {
    if (!is_proved_) {
      satisfied_.resize(entries_.size());
      for (std::size_t at = pivots_.size(); at-- > 0;) prove_satisfied(pivots_[at]);
      is_proved_ = true;
    }
    return satisfied_.at(constraint).value();
  }

  /// With `by` acting: s(q)▹v(exit) ≤ v(q) for the system's own hand, and s(q)▹v(q) ≤ v(exit) for the other.
  std::vector<Inequality> bound(const ProductRules& by, std::span<const std::uint32_t> unknowns,
                                const Candidate& v) {
    const Needs needs = find_needs(unknowns);
    const bool same_hand = by.hand() == act_.hand();
    const auto compose = [&](const Inequality& first, const Inequality& second) {
      return same_hand ? by.product_below(first, second) : by.product_below(second, first);
    };

    Facts facts(entries_.size());
    for (std::size_t at = 0; at < entries_.size(); ++at) {
      if (!needs.entries[at]) continue;
      const Entry& entry = entries_[at];
      switch (entry.kind) {
        case Kind::constraint: facts[at] = v.fact(at); break;
        case Kind::sum: facts[at] = by.sum_below(*facts[entry.first], *facts[entry.second]); break;
        case Kind::product: facts[at] = compose(*facts[entry.first], *facts[entry.second]); break;
        case Kind::star: facts[at] = by.star_preserves(*facts[entry.first]); break;
      }
    }

    Facts bounds(solution_.size());
    const Term at_exit = v.value(exit_);
    const Theorem unit = by.unit(at_exit);
    bounds[exit_] = derive_.transitive(unit, derive_.below_itself(at_exit));
    for (std::size_t at = pivots_.size(); at-- > 0;) {
      const Pivot& pivot = pivots_[at];
      if (!needs.unknowns[pivot.unknown]) continue;
      const Term here = v.value(pivot.unknown);
      const Inequality body = pivot.body->image_below(
          by.opposite(), same_hand ? at_exit : here, same_hand ? here : at_exit,
          [&](std::size_t j) { return compose(*facts[pivot.row[j].entry], *bounds[pivot.row[j].unknown]); });
      bounds[pivot.unknown] = pivot.star ? compose(*facts[*pivot.star], body) : body;
    }

    std::vector<Inequality> results;
    results.reserve(unknowns.size());
    for (const std::uint32_t unknown : unknowns) results.push_back(*bounds[unknown]);
    return results;
  }

 private:
  enum class Kind : std::uint8_t { constraint, sum, product, star };
  using Facts = std::vector<std::optional<Inequality>>;

  struct Entry {
    Kind kind;
    Term term;
    std::size_t first = 0;
    std::size_t second = 0;
  };
  /// An entry of a row or column, and the unknown at its other end.
  struct Cell {
    std::uint32_t unknown;
    std::size_t entry;
  };
  /// M(p, q) in the pivot's column, and its products M(p, q)▹M(q, q)*▹M(q, p') along the pivot's row.
  struct Update {
    Cell cell;
    std::size_t factor;  ///< M(p, q)▹M(q, q)*
    std::vector<std::size_t> products{};
  };
  /// An eliminated unknown q, with s(q) = M(q, q)*▹body and body = Σ M(q, p)▹s(p).
  struct Pivot {
    std::uint32_t unknown;
    std::optional<std::size_t> star{};
    std::vector<Cell> row{};
    std::vector<Update> column{};
    std::optional<detail::FiniteSum> body{};
  };
  struct Matrix {
    std::vector<std::map<std::uint32_t, std::size_t>> rows;
    std::vector<std::set<std::uint32_t>> columns;

    [[nodiscard]] std::size_t fill(std::uint32_t q) const {
      const std::size_t loops = rows[q].count(q);
      return (rows[q].size() - loops) * (columns[q].size() - loops);
    }
  };
  struct Needs {
    std::vector<bool> unknowns;
    std::vector<bool> entries;
  };

  std::size_t make(const Entry& entry) {
    derive_.spend(32, "eliminating states");
    entries_.push_back(entry);
    return entries_.size() - 1;
  }

  std::size_t multiply(std::size_t first, std::size_t second) {
    return make({Kind::product, act_.apply(entries_[first].term, entries_[second].term), first, second});
  }

  void add(Matrix& matrix, std::uint32_t from, std::uint32_t to, std::size_t entry) {
    const auto [cell, is_new] = matrix.rows[from].try_emplace(to, entry);
    if (is_new) {
      matrix.columns[to].insert(from);
      return;
    }
    const Term sum = derive_.store().verbatim_sum(entries_[cell->second].term, entries_[entry].term);
    cell->second = make({Kind::sum, sum, cell->second, entry});
  }

  // Every product costs steps in each later proof, so the unknown that makes the fewest goes first.
  void eliminate_all(Matrix& matrix) {
    std::vector<std::size_t> fills(exit_);
    std::set<std::pair<std::size_t, std::uint32_t>> queue;
    const auto rank = [&](std::uint32_t q) {
      if (q == exit_) return;
      queue.erase({fills[q], q});
      fills[q] = matrix.fill(q);
      queue.emplace(fills[q], q);
    };
    for (std::uint32_t q = 0; q < exit_; ++q) rank(q);
    while (!queue.empty()) {
      const Pivot& pivot = pivots_.emplace_back(eliminate(matrix, queue.begin()->second));
      queue.erase(queue.begin());
      for (const Cell& cell : pivot.row) rank(cell.unknown);
      for (const Update& update : pivot.column) rank(update.cell.unknown);
    }
  }

  Pivot eliminate(Matrix& matrix, std::uint32_t q) {
    Pivot pivot{q};
    for (const auto& [to, entry] : std::exchange(matrix.rows[q], {})) {
      matrix.columns[to].erase(q);
      if (to == q) {
        pivot.star = make({Kind::star, derive_.store().verbatim_star(entries_[entry].term), entry});
      } else {
        pivot.row.push_back({to, entry});
      }
    }
    for (const std::uint32_t p : std::exchange(matrix.columns[q], {})) {
      const std::size_t entry = matrix.rows[p].extract(q).mapped();
      Update update{{p, entry}, pivot.star ? multiply(entry, *pivot.star) : entry};
      for (const Cell& cell : pivot.row) {
        update.products.push_back(multiply(update.factor, cell.entry));
        add(matrix, p, cell.unknown, update.products.back());
      }
      pivot.column.push_back(std::move(update));
    }
    return pivot;
  }

  void substitute_back() {
    for (std::size_t at = pivots_.size(); at-- > 0;) {
      Pivot& pivot = pivots_[at];
      std::vector<Term> summands;
      summands.reserve(pivot.row.size());
      for (const Cell& cell : pivot.row) {
        summands.push_back(act_.apply(entries_[cell.entry].term, solution_[cell.unknown]));
      }
      const Term body = pivot.body.emplace(derive_, summands).term();
      solution_[pivot.unknown] = pivot.star ? act_.apply(entries_[*pivot.star].term, body) : body;
    }
  }

  // Proves entry▹s(to) ≤ s(from) for the pivot's row, loop and column, given that for later pivots.
  void prove_satisfied(Pivot& pivot) {
    detail::FiniteSum& body = *pivot.body;
    std::optional<Inequality> body_below;
    if (pivot.star) {
      const std::size_t loop = entries_[*pivot.star].first;
      body_below = act_.star_extends(entries_[loop].term, body.term());
      settle(loop, act_.star_absorbs(entries_[loop].term, body.term()));
    }
    for (std::size_t j = 0; j < pivot.row.size(); ++j) {
      const Inequality in_body = body.contains(j);
      settle(pivot.row[j].entry, body_below ? derive_.transitive(in_body, *body_below) : in_body);
    }
    for (const Update& update : pivot.column) {
      const Inequality through =
          body.image_below(act_, entries_[update.factor].term, solution_[update.cell.unknown],
                           [&](std::size_t j) { return act_.regroup(*satisfied_[update.products[j]]); });
      settle(update.cell.entry, pivot.star ? act_.regroup(through) : through);
    }
  }

  // Hands a fact about a cell down to the entries that were added up in it.
  void settle(std::size_t entry, Inequality fact) {
    for (; entries_[entry].kind == Kind::sum; entry = entries_[entry].first) {
      const std::array<Inequality, 2> parts = act_.summands_below(fact);
      fact = parts[0];
      satisfied_[entries_[entry].second] = parts[1];
    }
    satisfied_[entry] = fact;
  }

  [[nodiscard]] Needs find_needs(std::span<const std::uint32_t> unknowns) const {
    Needs needs{std::vector<bool>(solution_.size()), std::vector<bool>(entries_.size())};
    for (const std::uint32_t unknown : unknowns) needs.unknowns.at(unknown) = true;
    for (const Pivot& pivot : pivots_) {
      if (!needs.unknowns[pivot.unknown]) continue;
      if (pivot.star) needs.entries[*pivot.star] = true;
      for (const Cell& cell : pivot.row) {
        needs.unknowns[cell.unknown] = true;
        needs.entries[cell.entry] = true;
      }
    }
    for (std::size_t at = entries_.size(); at-- > 0;) {
      const Entry& entry = entries_[at];
      if (!needs.entries[at] || entry.kind == Kind::constraint) continue;
      needs.entries[entry.first] = true;
      if (entry.kind != Kind::star) needs.entries[entry.second] = true;
    }
    return needs;
  }

  ProductRules act_;
  Derivation& derive_;
  std::uint32_t exit_;
  std::vector<Term> solution_;
  std::vector<Entry> entries_;
  std::vector<Pivot> pivots_;
  Facts satisfied_;
  bool is_proved_ = false;
};

LeastSolution::LeastSolution(const ProductRules& act, std::uint32_t unknowns,
                             std::span<const Constraint> constraints)
    : elimination_(std::make_unique<Elimination>(act, unknowns, constraints)) {}

LeastSolution::LeastSolution(LeastSolution&& other) noexcept = default;
LeastSolution& LeastSolution::operator=(LeastSolution&& other) noexcept = default;
LeastSolution::~LeastSolution() = default;

Term LeastSolution::term(std::uint32_t unknown) const { return elimination_->term(unknown); }

Inequality LeastSolution::satisfies(std::size_t constraint) { return elimination_->satisfies(constraint); }

Inequality LeastSolution::is_least(std::uint32_t unknown, const Candidate& v) {
  return elimination_->bound(elimination_->rules(), std::span(&unknown, 1), v).front();
}

std::vector<Inequality> LeastSolution::carries_to_exit(std::span<const std::uint32_t> unknowns,
                                                       const Candidate& v) {
  return elimination_->bound(elimination_->rules().opposite(), unknowns, v);
}

}  // namespace kleene
