#include "kleene/term/escape.hpp"
#include "solving/answer.hpp"
#include "views/working.hpp"

namespace kleene::cli {
namespace {

void write_answer_json(Invocation& invocation, const Problem& problem, Answer found) {
  Json result = Json::object();
  if (found.answer) result["answer"] = std::move(*found.answer);
  if (found.solution) {
    // Names are distinct, so they need not be looked up one by one.
    Json::object_t solution;
    solution.reserve(problem.file.size);
    for (std::string& value : *found.solution) {
      solution.emplace_back(problem.file.name(handle<State>(solution.size())), std::move(value));
    }
    result["solution"] = std::move(solution);
  }
  if (found.working) result["steps"] = working_json(*found.working, problem);
  invocation.out().write_line(json_text(result));
}

void write_answer_text(Invocation& invocation, const Problem& problem, Answer found) {
  const Syntax syntax = invocation.print_options().syntax;
  const bool latex = syntax == Syntax::latex;
  Output& out = invocation.out();
  if (found.working) out.write(working_text(*found.working, problem, syntax) + "\nResult:\n");
  if (found.answer) {
    const std::string value = latex ? latex_value(*found.answer, problem) : std::move(*found.answer);
    out.write_line(latex && (found.working || found.solution) ? "\\[" + value + "\\]" : value);
  }
  if (!found.solution) return;
  std::vector<std::pair<std::string, std::string>> equations;
  for (std::string& value : *found.solution) {
    const std::string name = problem.file.name(handle<State>(equations.size()));
    equations.emplace_back(latex ? latex_name(name) : name,
                           latex ? latex_value(value, problem) : std::move(value));
  }
  if (found.answer) out.write("\n");
  out.write(equation_lines(equations, syntax));
}

Exit run_solve(Invocation& invocation) {
  Problem problem = load_problem(invocation);
  if (invocation.format() == "ere" && (problem.over != Over::terms || invocation.has("--steps"))) {
    throw InputError("--format ere writes terms, and so goes with neither --over nor --steps");
  }
  const Query query = pose_query(invocation, problem);
  const auto write = invocation.format() == "json" ? write_answer_json : write_answer_text;
  write(invocation, problem, answer(invocation, problem, query));
  return Exit::done;
}

}  // namespace

Command solve_command() {
  return {
      .name = "solve",
      .summary = "Find the least solution of X = M·X + b, as terms or in a semiring",
      .examples = {"kleene solve data/alternating.eq", "kleene solve data/roads.gr --from 1 --to 5",
                   "kleene solve data/gambler.tra --to rich"},
      .formats = {"latex", "ere"},
      .options = with_problem_options({
          {"--from", "STATE,...", "Start here, and print the answer alone", {}, Occurs::repeatedly},
          {"--to", "STATE,...", "End here; in a Markov chain, a label will do", {}, Occurs::repeatedly},
          {"--all", "", "Also print the value of every state"},
          {"--times", "E", "Find the least E-solution, of X = M·X + b·E"},
          {"--rhs", "FILE",
           "Take b from here: a Matrix Market column, a value a line, or lines `state = value`"},
          {"--steps", "", "Show each elimination"},
      }),
      .run = run_solve,
  };
}

}  // namespace kleene::cli
