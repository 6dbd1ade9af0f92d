#include "load.hpp"

#include "choices.hpp"
#include "kleene/core/utf8.hpp"

namespace kleene::cli {
namespace {

constexpr auto system_formats = std::to_array<Choice<SystemFormat>>({
    {"equations", SystemFormat::equations},
    {"att", SystemFormat::att},
    {"acceptor", SystemFormat::att_acceptor},
    {"transducer", SystemFormat::att_transducer},
    {"jff", SystemFormat::jflap},
    {"jflap", SystemFormat::jflap},
    {"dot", SystemFormat::dot},
    {"mata", SystemFormat::mata},
    {"mtx", SystemFormat::matrix_market},
    {"gr", SystemFormat::dimacs},
    {"dimacs", SystemFormat::dimacs},
    {"tra", SystemFormat::tra},
});

constexpr auto label_readings =
    std::to_array<Choice<LabelReading>>({{"letter", LabelReading::letter},
                                         {"word", LabelReading::word},
                                         {"expression", LabelReading::expression}});

}  // namespace

std::vector<Option> with_reader_options(std::vector<Option> options) {
  options.push_back({"--input-format", "FORMAT",
                     "The format of the file; by default, from its extension or content",
                     names_of(system_formats)});
  options.push_back(
      {"--labels", "READING", "How to take the text on a JFLAP or DOT edge", names_of(label_readings)});
  options.push_back({"--epsilon", "LABEL", "A label that means the empty word, such as 0 in OpenFst"});
  return options;
}

ReadOptions read_options(Invocation& invocation) {
  return {.format = chosen(system_formats, invocation.value("--input-format")),
          .notation = invocation.notation(),
          .labels = chosen(label_readings, invocation.value("--labels")).value_or(LabelReading::usual),
          .epsilon = invocation.value("--epsilon"),
          .warnings = &invocation.warnings(),
          .budget = invocation.budget()};
}

Automaton load_automaton(Invocation& invocation, const std::string& path) {
  const SystemFile file = read_system(invocation.store(), invocation.read(path), read_options(invocation));
  Automaton automaton = to_automaton(file);
  if (file.initial.empty() && file.size > 0)
    throw InputError(file.source, "this automaton has no start state");
  if (file.weighted)
    invocation.warnings().push_back({.cause = "the weights are ignored", .file = file.source.name});
  return automaton;
}

std::variant<Term, Automaton> term_or_automaton(Invocation& invocation, const std::string& name) {
  const Source source = invocation.text_argument(name);
  const std::string_view text = utf8::trim(source.text);
  if (text.starts_with('@')) return load_automaton(invocation, std::string(text.substr(1)));
  return parse_term(invocation.store(), source, source.whole(), invocation.parse_options());
}

}  // namespace kleene::cli
