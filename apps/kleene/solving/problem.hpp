#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "invocation.hpp"
#include "kleene/io/system_file.hpp"
#include "kleene/model/model.hpp"
#include "kleene/solve/options.hpp"

namespace kleene::cli {

enum class Over { terms, boolean, tropical, arctic, bottleneck, viterbi, counting, rational, real, model };

/// What `solve` and `star` are given: a system, and the algebra to take it in.
struct Problem {
  SystemFile file;
  Over over = Over::terms;
  std::optional<Model> model{};
  std::map<Letter, Number> letter_values{};  ///< From `--set`.
  ReadOptions reading{};
  SolveOptions solving{};
  Effort effort = Effort::normal;
};

/// `options`, after the file, and with all that `load_problem` reads.
[[nodiscard]] std::vector<Option> with_problem_options(const std::vector<Option>& options);

[[nodiscard]] Problem load_problem(Invocation& invocation);

}  // namespace kleene::cli
