#pragma once

#include <string>
#include <variant>
#include <vector>

#include "invocation.hpp"
#include "kleene/io/system_file.hpp"

namespace kleene::cli {

/// `options`, and those that say how to read a file. A command that calls what follows must have them.
[[nodiscard]] std::vector<Option> with_reader_options(std::vector<Option> options);

[[nodiscard]] ReadOptions read_options(Invocation& invocation);

/// Refuses a file with no initial state, and warns if weights are dropped.
[[nodiscard]] Automaton load_automaton(Invocation& invocation, const std::string& path);

/// The argument called `name`: an expression, `-` for one on standard input, or `@path`.
[[nodiscard]] std::variant<Term, Automaton> term_or_automaton(Invocation& invocation,
                                                              const std::string& name);

}  // namespace kleene::cli
