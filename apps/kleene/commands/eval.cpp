#include <fmt/core.h>

#include "invocation.hpp"
#include "kleene/io/model_json.hpp"

namespace kleene::cli {
namespace {

Exit run_eval(Invocation& run) {
  const std::string path = run.value("--in").value();
  if (path == "-" && run.value("EXPRESSION") == "-") {
    throw InputError("the expression and the model cannot both come from standard input");
  }
  const Source file = run.read(path);
  const Model model = read_model(file, run.store(), run.budget());
  const Source text = run.text_argument("EXPRESSION");
  const Term term = parse_term(run.store(), text, text.whole(), run.parse_options());
  const ModelValue value = [&] {
    try {
      return value_in(model, run.store(), term, run.budget());
    } catch (const InputError& error) {
      throw InputError(file, error.diagnostic().cause);
    }
  }();
  run.out().write_line(run.format() == "json" ? fmt::format(R"({{"value":{}}})", to_json(value))
                                              : format_value(value));
  return Exit::done;
}

}  // namespace

Command eval_command() {
  return {.name = "eval",
          .summary = "Evaluate an expression in a finite model",
          .examples = {"kleene eval '(ab)*a' --in data/cycle.model.json",
                       "kleene check 'ab = ba' --format json | kleene eval 'a + b*' --in -"},
          .formats = {},
          .options = {{"EXPRESSION", "", "An expression, or - for standard input", {}, Occurs::once},
                      {"--in",
                       "MODEL",
                       "A model file, a JSON result of check, or a Mace4 interpretation",
                       {},
                       Occurs::once}},
          .run = run_eval};
}

}  // namespace kleene::cli
