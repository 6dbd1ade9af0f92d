#include "solving/answer.hpp"

#include <fmt/core.h>

#include "kleene/solve/short_terms.hpp"
#include "kleene/solve/solve.hpp"
#include "solving/domain.hpp"

namespace kleene::cli {
namespace {

template <Domain D>
LinearSystem<ValueIn<D>> asked_system(const D& domain, const Problem& problem, const Query& query) {
  LinearSystem<ValueIn<D>> system = system_in(domain, problem.file);
  if (query.reversed) {
    for (auto& entry : system.entries) std::swap(entry.row, entry.column);
  }
  const SystemFile& holder = query.constants ? *query.constants : problem.file;
  for (const auto& [state, coefficient] : holder.exits) {
    ValueIn<D>& constant = system.constants[index(state)];
    constant = domain.semiring.plus(constant, domain.value(holder, coefficient));
  }
  for (std::size_t at = 0; query.factor && at < query.factor->exits.size(); ++at) {
    const ValueIn<D> e = domain.value(*query.factor, query.factor->exits[at].coefficient);
    system.constants = scale(domain.semiring, std::move(system.constants), e);
  }
  return system;
}

template <Domain D>
std::vector<std::string> format_each(const D& domain, const std::vector<ValueIn<D>>& values,
                                     const Budget& budget) {
  require_settled<ValueIn<D>>(values);
  std::vector<std::string> texts;
  texts.reserve(values.size());
  for (const auto& value : values) {
    budget.report("writing values", texts.size(), values.size());
    texts.push_back(domain.format(value));
  }
  return texts;
}

template <Domain D>
Working work_through(const D& domain, const LinearSystem<ValueIn<D>>& system, const Budget& budget) {
  using Value = ValueIn<D>;
  const auto& semiring = domain.semiring;
  Working working{{}, std::vector<WrittenSum>(system.size()), {}};
  const auto observe = [&](std::size_t q, const Matrix<Value>& m, const Matrix<Value>& b) {
    const auto written = [&](std::size_t row, std::size_t columns, const Value& factor) {
      WrittenSum sum;
      for (std::size_t column = 0; column < columns; ++column) {
        const Value value = semiring.times(factor, m(row, column));
        if (value != semiring.zero())
          sum.multiples.push_back(
              {value == semiring.one() ? "" : domain.format(value), handle<State>(column)});
      }
      const Value constant = semiring.times(factor, b(row, 0));
      if (constant != semiring.zero() || sum.multiples.empty()) sum.constant = domain.format(constant);
      return sum;
    };
    auto& equations = working.systems.emplace_back();
    for (std::size_t row = 0; row <= q; ++row) equations.push_back(written(row, q + 1, semiring.one()));
    working.solved[q] = written(q, q, semiring.star(m(q, q)));
  };
  working.values = format_each(domain, solve_in_steps(semiring, system, observe, budget), budget);
  return working;
}

template <Domain D>
Answer answer_in(const D& domain, const Problem& problem, const Query& query, bool with_steps) {
  const Budget& budget = problem.solving.budget;
  const auto system = asked_system(domain, problem, query);
  const auto sum_over_starts = [&] {
    if constexpr (std::same_as<D, TermDomain>) {
      if (problem.solving.method == Method::automatic)
        return short_answer(domain.semiring.store(), system, *query.starts, problem.effort, budget);
    }
    return solve_from(domain.semiring, system, *query.starts, problem.solving);
  };
  const auto whole_solution = [&] {
    if constexpr (std::same_as<D, TermDomain>) {
      if (problem.solving.method == Method::automatic)
        return short_solution(domain.semiring.store(), system, problem.effort, budget);
    }
    return solve(domain.semiring, system, problem.solving);
  };
  Answer found;
  if (query.starts) found.answer = std::move(format_each(domain, {sum_over_starts()}, budget).front());
  if (query.wants_solution) found.solution = format_each(domain, whole_solution(), budget);
  if (with_steps) found.working = work_through(domain, system, budget);
  return found;
}

}  // namespace

Answer answer(Invocation& invocation, const Problem& problem, const Query& query) {
  const bool with_steps = invocation.has("--steps");
  if (with_steps && problem.solving.method == Method::conway)
    throw InputError("--steps shows an elimination, which --method conway is not");
  if (with_steps && problem.file.size > max_states_in_steps) {
    throw InputError(problem.file.source, fmt::format("--steps has a limit of {} states, and there are {}",
                                                      max_states_in_steps, problem.file.size));
  }
  return in_domain(invocation, problem,
                   [&](const auto& domain) { return answer_in(domain, problem, query, with_steps); });
}

}  // namespace kleene::cli
