#include <fmt/core.h>

#include "effort.hpp"
#include "invocation.hpp"
#include "json.hpp"
#include "kleene/solve/short_terms.hpp"

namespace kleene::cli {
namespace {

// Steps on a deep term can each be as long as the term.
constexpr std::size_t max_shown_rewrites = 1000;

void list_rewrite_rules(Invocation& run) {
  Json rules = Json::array();
  for (const auto& [name, law] : rewrite_rules()) {
    rules.push_back({{"name", name}, {"law", law}});
    if (run.format() != "json") run.out().write_line(fmt::format("{:<16} {}", name, law));
  }
  if (run.format() == "json") run.out().write_line(json_text({{"rules", rules}}));
}

Exit run_simplify(Invocation& run) {
  if (run.has("E") == run.has("--rules")) throw InputError("give either an expression or --rules");
  if ((run.has("--steps") || run.has("--rules")) && run.format() != "text" && run.format() != "json") {
    throw InputError("--steps and --rules are shown as text or json");
  }
  if (run.has("--rules")) {
    list_rewrite_rules(run);
    return Exit::done;
  }
  const Source source = run.text_argument("E");
  const Term term = parse_term(run.store(), source, source.whole(), run.parse_options());
  std::vector<Rewrite> steps;
  const Term answer =
      shorten(run.store(), term, effort_of(run), run.budget(), run.has("--steps") ? &steps : nullptr);
  if (steps.size() > max_shown_rewrites) {
    run.warnings().push_back(
        {fmt::format("only the first {} of {} steps are shown", max_shown_rewrites, steps.size())});
    steps.resize(max_shown_rewrites);
  }

  if (run.format() == "json") {
    Json result{{"answer", run.text_of(answer)}};
    if (run.has("--steps")) result["steps"] = Json::array();
    for (const auto& [rule, before, after] : steps) {
      result["steps"].push_back(
          {{"rule", rule.name}, {"before", run.text_of(before)}, {"after", run.text_of(after)}});
    }
    run.out().write_line(json_text(result));
    return Exit::done;
  }
  for (const auto& [rule, before, after] : steps) {
    run.out().write_line(fmt::format("{:<16} {} = {}", rule.name, run.text_of(before), run.text_of(after)));
  }
  run.out().write_line(run.text_of(answer));
  return Exit::done;
}

}  // namespace

Command simplify_command() {
  return {
      .name = "simplify",
      .summary = "Shorten an expression, by laws of every Kleene algebra",
      .examples = {"kleene simplify 'c + dd*c'", "kleene simplify --steps '(1 + a + b*)*(a + b)*'"},
      .formats = {"latex", "ere"},
      .options = {{"E", "", "The expression; - reads it from standard input"},
                  effort_option("low only rewrites; normal and high also solve the expression's automata"),
                  {"--steps", "", "Show each rewrite, with the name of its rule"},
                  {"--rules", "", "List the rewrite rules"}},
      .run = run_simplify,
  };
}

}  // namespace kleene::cli
