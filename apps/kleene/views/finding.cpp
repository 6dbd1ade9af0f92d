#include "views/finding.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "json.hpp"
#include "kleene/core/utf8.hpp"
#include "kleene/io/hasse.hpp"
#include "kleene/io/mace4.hpp"
#include "kleene/io/model_drawing.hpp"
#include "kleene/io/model_json.hpp"
#include "views/explanation.hpp"
#include "views/visible.hpp"

namespace kleene::cli {
namespace {

// Graphviz needs minutes beyond this, for a picture that nobody could read.
constexpr std::size_t most_points_for_svg = 2'000;

std::string finding_json(const Finding& finding, const TermStore& store) {
  Json json{{"verdict", name_of(finding.verdict)}, {"claim", finding.text}};
  if (finding.line > 0) json["line"] = finding.line;
  if (finding.difference) {
    Json& word = json["word"] = Json::array();
    for (const Letter letter : finding.difference->word) word.push_back(store.name(letter));
    json["side"] = name_of(finding.difference->side);
  }
  if (finding.verdict != Verdict::holds) json["minimal"] = finding.search && finding.search->minimal;
  if (finding.search) {
    json["excluded"] = {{"points", finding.search->excluded_points},
                        {"elements", finding.search->excluded_elements}};
  }
  if (!finding.stopped.empty()) json["stopped"] = finding.stopped;
  std::string text = json_text(json);
  if (finding.refutation)
    text.insert(text.size() - 1, ",\"model\":" + to_json(finding.refutation->model, store));
  return text + '\n';
}

Drawing draw_countermodel(const RelationalModel& model, const Finding& finding, const TermStore& store,
                          const Notation& notation) {
  Drawing drawing = draw_relations(model.points, model.letters, store, notation);
  const Pair pair = separating_pair(*finding.refutation);
  const std::string label = fmt::format("{} only", name_of(finding.refutation->side));
  drawing.edges.push_back({pair.from, pair.to, {label, fmt::format("\\mbox{{{}}}", label)}, true});
  return drawing;
}

Drawing draw_countermodel(const PowersetModel& model, const Finding& finding, const TermStore& store,
                          const Notation& notation) {
  Drawing drawing = draw_relations(model.points, model.letters, store, notation);
  const TermAutomaton& states = finding.refutation->automaton.value();
  for (const State state : states.automaton.states()) {
    Drawing::Node& node = drawing.nodes[index(state)];
    node.initial = states.automaton.is_initial(state);
    node.accepting = states.automaton.is_final(state);
    if (!finding.refutation->verbatim) continue;
    const Term term = states.terms[index(state)];
    if (const auto text = brief_term(store, term, {.notation = notation})) {
      node.label.text += ": " + *text;
      node.label.latex += "\\colon " + brief_term(store, term, {notation, Syntax::latex}).value();
    }
  }
  return drawing;
}

Drawing draw_countermodel(const TableModel& model, const Finding& finding, const TermStore& store,
                          const Notation& notation) {
  return hasse_diagram(model, store, finding.labelled_sides, notation);
}

// With no model to draw, the picture is the verdict: an empty file would not be a picture at all.
Drawing draw_finding(const Finding& finding, const TermStore& store, const Notation& notation) {
  if (!finding.refutation) return {.nodes = {{.label = {headline(finding)}}}};
  return std::visit([&](const auto& model) { return draw_countermodel(model, finding, store, notation); },
                    finding.refutation->model);
}

std::string finding_mace4(const Finding& finding, const TermStore& store) {
  std::string comment = fmt::format("% {}\n", headline(finding));
  if (finding.verdict != Verdict::fails) return comment;
  const auto* model = finding.refutation ? std::get_if<TableModel>(&finding.refutation->model) : nullptr;
  return comment + (model ? to_mace4(*model, store) : "% No table algebra was found within the limits.\n");
}

}  // namespace

Exit exit_status(Verdict verdict) {
  return verdict == Verdict::holds ? Exit::done : verdict == Verdict::fails ? Exit::fails : Exit::no_answer;
}

std::string_view name_of(Verdict verdict) {
  return verdict == Verdict::holds ? "holds" : verdict == Verdict::fails ? "fails" : "unknown";
}

std::string_view name_of(Side side) { return side == Side::left ? "left" : "right"; }

std::string headline(const Finding& finding) {
  constexpr std::size_t longest = 160;
  std::size_t end = std::min(finding.text.size(), longest);
  while (utf8::is_continuation(finding.text[end])) --end;
  const std::string claim =
      with_visible_controls(finding.text.substr(0, end)) + (end < finding.text.size() ? " …" : "");
  return fmt::format("{}{}: {}", finding.line > 0 ? fmt::format("line {} ", finding.line) : "",
                     name_of(finding.verdict), claim);
}

std::string write_finding(const Finding& finding, const TermStore& store, std::string_view format,
                          const PrintOptions& options, const Budget& budget) {
  if (format == "json") return finding_json(finding, store);
  if (format == "mace4") return finding_mace4(finding, store);
  if (format == "text" || format == "latex") return explain(finding, store, options);
  const Drawing drawing = draw_finding(finding, store, options.notation);
  if (format == "dot") return to_dot(drawing);
  if (format == "tikz") return to_tikz(drawing);
  if (drawing.nodes.size() > most_points_for_svg) {
    throw InputError(
        fmt::format("the claim fails in a model of {} points, past the limit for SVG of {}; use the "
                    "formats dot or json",
                    drawing.nodes.size(), most_points_for_svg));
  }
  return to_svg(drawing, budget);
}

}  // namespace kleene::cli
