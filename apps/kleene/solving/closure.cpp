#include "solving/closure.hpp"

#include "kleene/io/matrix_market.hpp"
#include "kleene/solve/short_terms.hpp"
#include "kleene/solve/solve.hpp"
#include "solving/domain.hpp"

namespace kleene::cli {
namespace {

// Up to here, it pays to search for the term of each entry by itself.
constexpr std::size_t max_states_searched_by_entry = 12;

template <Domain D>
Matrix<ValueIn<D>> matrix_in(const D& domain, const SystemFile& file) {
  Matrix<ValueIn<D>> matrix(file.size, file.size, domain.semiring.zero());
  for (std::size_t at = 0; at < file.edges.size(); ++at) {
    // Matrix Market goes down the columns, where every step would wait for memory.
    constexpr std::size_t lookahead = 8;
    const SystemFile::Edge& coming = file.edges[std::min(at + lookahead, file.edges.size() - 1)];
    __builtin_prefetch(&matrix(index(coming.from), index(coming.to)));
    const auto& [from, to, coefficient] = file.edges[at];
    ValueIn<D>& sum = matrix(index(from), index(to));
    sum = domain.semiring.plus(sum, domain.value(file, coefficient));
  }
  return matrix;
}

// Column j of M* solves X = M·X + (the j-th unit vector), and that of M⁺ solves X = M·X + (column j of M).
Matrix<Term> short_closure(const TermDomain& domain, const Problem& problem, bool strict) {
  Matrix<Term> matrix = matrix_in(domain, problem.file);
  LinearSystem<Term> system = system_in(domain, problem.file);
  for (std::size_t column = 0; column < system.size(); ++column) {
    for (std::size_t row = 0; row < system.size(); ++row) {
      system.constants[row] = strict ? matrix(row, column) : row == column ? Term::one : Term::zero;
    }
    const std::vector<Term> solution =
        short_solution(domain.semiring.store(), system, problem.effort, problem.solving.budget);
    for (std::size_t row = 0; row < system.size(); ++row) matrix(row, column) = solution[row];
  }
  return matrix;
}

template <Domain D>
Matrix<ValueIn<D>> closure_in(const D& domain, const Problem& problem, bool strict) {
  if constexpr (std::same_as<D, TermDomain>) {
    if (problem.solving.method == Method::automatic && problem.file.size <= max_states_searched_by_entry) {
      return short_closure(domain, problem, strict);
    }
  }
  Matrix<ValueIn<D>> matrix = matrix_in(domain, problem.file);
  matrix = strict ? strict_star(domain.semiring, matrix, problem.solving)
                  : star(domain.semiring, std::move(matrix), problem.solving);
  require_settled<ValueIn<D>>(matrix.values());
  return matrix;
}

}  // namespace

std::vector<std::string> closure_entries(Invocation& invocation, const Problem& problem) {
  return in_domain(invocation, problem, [&](const auto& domain) {
    const auto matrix = closure_in(domain, problem, invocation.has("--strict"));
    std::vector<std::string> entries;
    entries.reserve(matrix.values().size());
    for (const auto& value : matrix.values()) {
      if (entries.size() % matrix.rows() == 0)
        invocation.budget().report("writing rows", entries.size() / matrix.rows(), matrix.rows());
      entries.push_back(domain.format(value));
    }
    return entries;
  });
}

std::string closure_in_matrix_market(Invocation& invocation, const Problem& problem) {
  return in_domain(invocation, problem, [&]<Domain D>(const D& domain) -> std::string {
    const bool strict = invocation.has("--strict");
    if constexpr (std::same_as<ValueIn<D>, Number>) {
      return to_matrix_market(closure_in(domain, problem, strict), domain.semiring.zero(),
                              &invocation.warnings());
    } else if constexpr (NumericSemiring<decltype(domain.semiring)>) {
      return to_matrix_market(closure_in(domain, problem, strict));
    } else {
      throw InputError("Matrix Market holds numbers, so --over must name a numeric semiring");
    }
  });
}

}  // namespace kleene::cli
