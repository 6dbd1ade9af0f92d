#include "kleene/io/operation_tables.hpp"

#include <algorithm>
#include <set>

#include "kleene/core/utf8.hpp"
#include "kleene/io/hasse.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {
namespace {

// The subsets of a set, with intersection as the product, so that one is the last element.
TableModel subsets_model(unsigned members) {
  const unsigned size = 1U << members;
  OperationTables tables{.size = size, .zero = 0, .one = size - 1};
  for (unsigned x = 0; x < size; ++x) {
    for (unsigned y = 0; y < size; ++y) {
      tables.plus.push_back(x | y);
      tables.times.push_back(x & y);
    }
  }
  return {TableAlgebra(tables)};
}

}  // namespace

TEST_CASE("operation tables show the assignment and the values") {
  TermStore store;
  TableModel model = subsets_model(2);
  model.letters = {{store.letter("a"), 1}, {store.letter("b"), 2}};
  CHECK(operation_tables(model, store, parse_claim(store, "ab = a + b").sides()) ==
        "+ | 0 1 2 3    · | 0 1 2 3      | *\n"
        "--+--------    --+--------    --+--\n"
        "0 | 0 1 2 3    0 | 0 0 0 0    0 | 3\n"
        "1 | 1 1 3 3    1 | 0 1 0 1    1 | 3\n"
        "2 | 2 3 2 3    2 | 0 0 2 2    2 | 3\n"
        "3 | 3 3 3 3    3 | 0 1 2 3    3 | 3\n"
        "\n"
        "0 ↦ 0, 1 ↦ 3, a ↦ 1, b ↦ 2\n"
        "ab ↦ 0\n"
        "a + b ↦ 3\n");
}

TEST_CASE("operation tables stay aligned past ten elements") {
  const std::vector<std::string> lines = split(operation_tables(subsets_model(4), TermStore()), '\n');
  for (std::size_t line = 0; line < 18; ++line) CHECK(utf8::length(lines.at(line)) == 4 + 16 * 3);
}

TEST_CASE("the Hasse diagram of subsets is a cube") {
  TermStore store;
  TableModel model = subsets_model(3);
  model.letters = {{store.letter("a"), 1}, {store.letter("b"), 2}};
  const Drawing drawing = hasse_diagram(model, store, parse_claim(store, "a = a + b").sides());
  CHECK(drawing.edges.size() == 12);
  for (const Drawing::Edge& edge : drawing.edges) {
    CHECK(std::set<std::size_t>{1, 2, 4}.contains(edge.from ^ edge.to));
    CHECK(edge.from < edge.to);
  }
  CHECK(drawing.nodes[1].label.text == "1: a");
  CHECK(drawing.nodes[3].label.text == "3: a + b");
  CHECK(std::ranges::count(drawing.nodes, true, &Drawing::Node::highlighted) == 2);
}

TEST_CASE("LaTeX sets operation tables and Hasse diagrams with awkward letters", "[slow]") {
  if (!have_tool("pdflatex")) return;
  TermStore store;
  std::string document = "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n";
  for (const unsigned members : {2U, 4U}) {
    TableModel model = subsets_model(members);
    model.letters = {{store.letter("50% & $_#{"), 1}, {store.letter("α"), 2}};
    const std::vector<Term> sides = parse_claim(store, "α* = α '50% & $_#{'").sides();
    document += operation_tables(model, store, sides, {.syntax = Syntax::latex});
    document += to_tikz(hasse_diagram(model, store, sides));
  }
  const Scratch scratch;
  const Outcome outcome = run_program({"pdflatex", "-halt-on-error", "-output-directory", scratch.path(),
                                       scratch.write("tables.tex", document + "\\end{document}\n")});
  INFO(outcome.out);
  CHECK(outcome.status == 0);
}

}  // namespace kleene::test
