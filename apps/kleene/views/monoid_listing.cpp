#include "views/monoid_listing.hpp"

#include <fmt/core.h>

#include "json.hpp"
#include "views/automaton_listing.hpp"
#include "views/columns.hpp"
#include "views/counted.hpp"

namespace kleene::cli {
namespace {

using MonoidElement = TransformationMonoid::Element;

std::vector<std::string> element_words(Invocation& run, const TransformationMonoid& monoid) {
  const PrintOptions options = run.print_options();
  std::vector<std::string> words;
  for (const MonoidElement element : monoid.elements()) {
    run.budget().report("spelling elements", index(element), monoid.size());
    words.push_back(to_string(run.store(), monoid.word(element), options));
  }
  return words;
}

std::string pairs_text(const std::vector<std::pair<State, State>>& pairs) {
  std::string text;
  for (const auto& [from, to] : pairs)
    text += fmt::format("{}({},{})", text.empty() ? "" : ", ", index(from), index(to));
  return text.empty() ? "∅" : '{' + text + '}';
}

void write_elements_as_text(Invocation& run, const TransformationMonoid& monoid, const Automaton& automaton) {
  const std::vector<std::string> words = element_words(run, monoid);
  Rows rows{{"word"}};
  for (const Letter letter : monoid.alphabet())
    rows.front().push_back("·" + to_string(run.store(), letter, run.print_options()));
  rows.front().insert(rows.front().end(), {"accepted", "relation"});
  for (const MonoidElement element : monoid.elements()) {
    run.budget().report("writing elements", index(element), monoid.size());
    std::vector<std::string>& row = rows.emplace_back(1, words[index(element)]);
    for (const Letter letter : monoid.alphabet()) row.push_back(words[index(monoid.step(element, letter))]);
    row.emplace_back(monoid.accepts(element) ? "yes" : "no");
    row.push_back(pairs_text(monoid.relation(element)));
  }
  run.out().write(fmt::format("{}, as relations on {}\n\n", counted(monoid.size(), "element"),
                              counted(automaton.size(), "state")));
  if (automaton.size() > 0) run.out().write_line(states_text(automaton));
  run.out().write(in_columns(rows));
}

Json letter_names(const TermStore& store, std::span<const Letter> letters) {
  Json names = Json::array();
  for (const Letter letter : letters) names.push_back(store.name(letter));
  return names;
}

// One element at a time, since a tree of JSON takes many times the memory of its text.
void write_elements_as_json(Invocation& run, const TransformationMonoid& monoid, const Automaton& automaton) {
  Json states = Json::array();
  for (const State state : automaton.states()) states.push_back(automaton.name(state));
  run.out().write(fmt::format(R"({{"size":{},"states":{},"alphabet":{},"elements":[)", monoid.size(),
                              json_text(states), json_text(letter_names(run.store(), monoid.alphabet()))));
  for (const MonoidElement element : monoid.elements()) {
    run.budget().report("writing elements", index(element), monoid.size());
    std::vector<MonoidElement> next;
    for (const Letter letter : monoid.alphabet()) next.push_back(monoid.step(element, letter));
    Json entry{{"word", letter_names(run.store(), monoid.word(element))},
               {"next", next},
               {"accepted", monoid.accepts(element)},
               {"relation", monoid.relation(element)}};
    if (run.has("--table")) entry["products"] = monoid.products(element);
    run.out().write((element == MonoidElement::identity ? "" : ",") + json_text(entry));
  }
  run.out().write_line("]}");
}

std::string latex_table(const Rows& rows) {
  std::string text = fmt::format("\\[\\begin{{array}}{{c|*{{{}}}{{c}}}}\n", rows.size() - 1);
  for (const auto& row : rows) {
    for (const std::string& cell : row) text += (&cell == &row.front() ? "  " : " & ") + cell;
    text += &row == &rows.front() ? " \\\\ \\hline\n" : &row == &rows.back() ? "\n" : " \\\\\n";
  }
  return text + "\\end{array}\\]\n";
}

}  // namespace

void write_monoid_elements(Invocation& run, const TransformationMonoid& monoid, const Automaton& automaton) {
  (run.format() == "json" ? write_elements_as_json : write_elements_as_text)(run, monoid, automaton);
}

void write_monoid_table(Invocation& run, const TransformationMonoid& monoid) {
  const bool latex = run.format() == "latex";
  const std::vector<std::string> words = element_words(run, monoid);
  Rows rows{{latex ? "\\cdot" : "·"}};
  rows.front().insert(rows.front().end(), words.begin(), words.end());
  for (const MonoidElement element : monoid.elements()) {
    run.budget().report("writing rows of the table", index(element), monoid.size());
    std::vector<std::string>& row = rows.emplace_back(1, words[index(element)]);
    for (const MonoidElement product : monoid.products(element)) row.push_back(words[index(product)]);
  }
  run.out().write(latex ? latex_table(rows) : in_columns(rows));
}

}  // namespace kleene::cli
