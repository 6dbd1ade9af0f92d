#include "solving/problem.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "choices.hpp"
#include "effort.hpp"
#include "kleene/core/utf8.hpp"
#include "kleene/io/model_json.hpp"
#include "load.hpp"

namespace kleene::cli {
namespace {

constexpr auto named_semirings = std::to_array<Choice<Over>>({
    {"terms", Over::terms},
    {"boolean", Over::boolean},
    {"tropical", Over::tropical},
    {"arctic", Over::arctic},
    {"bottleneck", Over::bottleneck},
    {"viterbi", Over::viterbi},
    {"counting", Over::counting},
    {"rational", Over::rational},
    {"real", Over::real},
});

constexpr auto solve_methods = std::to_array<Choice<Method>>(
    {{"auto", Method::automatic}, {"backhouse", Method::backhouse}, {"conway", Method::conway}});

std::string semiring_list() {
  std::string list;
  for (const std::string& name : names_of(named_semirings)) list += name + ", ";
  return list + "or the path of a model file";
}

bool is_numeric(Over over) { return over != Over::terms && over != Over::model; }

std::optional<Over> requested_semiring(const Invocation& invocation) {
  const auto name = invocation.value("--over");
  if (!name) return std::nullopt;
  if (const auto over = chosen(named_semirings, utf8::lower(*name))) return over;
  if (std::error_code ignored; *name == "-" || std::filesystem::exists(*name, ignored)) return Over::model;
  throw InputError(fmt::format("--over takes {}; {} is neither", semiring_list(), cite(*name)));
}

void set_letter(Invocation& invocation, Problem& problem, const std::string& setting) {
  const std::size_t sign = setting.rfind('=');
  std::string_view name = utf8::trim(std::string_view(setting).substr(0, sign));
  const auto value =
      sign == std::string::npos ? std::nullopt : Number::parse(utf8::trim(setting.substr(sign + 1)));
  if (name.empty() || !value) {
    throw InputError(
        fmt::format("--set takes a letter and a number, such as a=0.5 or a=1/3, not {}", cite(setting)));
  }
  if (name.size() > 2 && name.front() == '\'' && name.back() == '\'') name = name.substr(1, name.size() - 2);
  problem.letter_values[invocation.store().letter(name)] = *value;
  // A digit that is given a value is a letter, not a weight.
  if (utf8::is_digit(name.front())) problem.reading.notation.alphabet.emplace(name);
}

// PRISM writes `dice.exact.tra` beside `dice.lab`, so extensions come off one by one.
std::optional<std::string> labels_beside(std::filesystem::path path) {
  for (; path.has_extension(); path.replace_extension()) {
    for (const char* extension : {".lab", ".LAB"}) {
      const auto candidate = std::filesystem::path(path).replace_extension(extension);
      if (std::error_code ignored; std::filesystem::exists(candidate, ignored)) return candidate;
    }
  }
  return std::nullopt;
}

void settle_semiring(Invocation& invocation, Problem& problem, std::optional<Over> requested) {
  const SystemFile& file = problem.file;
  const Over usual = file.kind == SystemKind::chain   ? Over::rational
                     : file.kind == SystemKind::graph ? Over::tropical
                                                      : Over::terms;
  problem.over = requested.value_or(usual);
  if (is_numeric(problem.over)) {
    problem.reading.numerals_are_weights = true;
    return;
  }
  if (usual != Over::terms)
    throw InputError(file.source, "the edges here have no letters, so --over must name a numeric semiring");
  if (invocation.has("--set"))
    throw InputError("--set gives letters numbers, so --over must name a numeric semiring");
  if (file.weighted) {
    invocation.warnings().push_back(
        {.cause = "the weights are ignored; to use them, give --over tropical, say",
         .file = file.source.name});
  }
  if (problem.over == Over::model) {
    problem.model =
        read_model(invocation.read(*invocation.value("--over")), invocation.store(), invocation.budget());
  }
}

}  // namespace

std::vector<Option> with_problem_options(const std::vector<Option>& options) {
  std::vector<Option> all{
      {"FILE",
       "",
       "Equations, an automaton, a graph, a matrix or a Markov chain; - is standard input",
       {},
       Occurs::once},
      {"--over", "SEMIRING", "One of " + semiring_list()},
      {"--set", "LETTER=NUMBER", "Give a letter its value; may be repeated", {}, Occurs::repeatedly},
      {"--method", "METHOD", "Sparse elimination (the default), the paper's elimination, or the block star",
       names_of(solve_methods)},
      effort_option("How hard `auto` searches for short terms; normal by default"),
  };
  all.insert(all.end(), options.begin(), options.end());
  all.push_back({"--lab", "FILE", "The labels of a Markov chain; by default, the .lab file beside it"});
  return with_reader_options(std::move(all));
}

Problem load_problem(Invocation& invocation) {
  const std::optional<Over> requested = requested_semiring(invocation);
  const std::string path = *invocation.value("FILE");
  Problem problem{.file = {},
                  .reading = read_options(invocation),
                  .solving = {chosen(solve_methods, invocation.value("--method")).value_or(Method::automatic),
                              invocation.budget()},
                  .effort = effort_of(invocation)};
  problem.reading.numerals_are_weights = requested && is_numeric(*requested);
  for (const std::string& setting : invocation.values("--set")) set_letter(invocation, problem, setting);
  problem.file = read_system(invocation.store(), invocation.read(path), problem.reading);
  invocation.notation() = problem.file.notation;
  if (problem.file.kind == SystemKind::chain) {
    const auto labels = invocation.has("--lab") ? invocation.value("--lab") : labels_beside(path);
    if (labels) read_state_labels(problem.file, invocation.read(*labels));
  }
  settle_semiring(invocation, problem, requested);
  invocation.budget().report("setting up the states", 0, problem.file.size);
  return problem;
}

}  // namespace kleene::cli
