#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

TEST_CASE("every example of the paper comes out as printed, but for its misprints") {
  const Outcome outcome = run_kleene({"paper", "--format", "json"});
  REQUIRE(outcome.status == 0);
  const auto examples = nlohmann::json::parse(outcome.out).at("examples");
  std::map<std::string, std::string> computed;
  std::map<std::string, std::string> misprints;
  for (const auto& example : examples) {
    CHECK_FALSE(example.at("rows").empty());
    for (const auto& row : example.at("rows")) {
      (row.at("outcome") == "agrees" ? computed : misprints)[row.at("subject")] = row.at("computed");
    }
  }
  CHECK(examples.size() == 10);
  CHECK(misprints == decltype(misprints){{"right unrolling as printed, 1 + x*x = x", "fails at the word ε"},
                                         {"the final y, for n = 2", "4"},
                                         {"the final y, for n = 3", "9"},
                                         {"the final y, for n = 4", "16"}});
  CHECK(computed.at("reachable relations") == "6");
  CHECK(computed.at("terms in ρ(e)") == "5");
  CHECK(computed.at("ĥ_e(ab*a)") == "{∅, ∂_a}");
  CHECK(computed.at("ĥ_e(a(ba)*)") == "{∂_a}");
  CHECK(computed.at("R(ρ(e)) tells e from f") == "false");
}

TEST_CASE("the closing chain takes any pair, and shows which link a false one breaks") {
  for (const char* claim : {"(a*b)*a* = (a+b)*", "a + b <= 0", "0 = 1", "(a+b)*a(a+b)^4 >= a^6"}) {
    const Outcome outcome = run_kleene({"paper", "chain", "--claim", claim});
    INFO(claim << outcome.out << outcome.err);
    CHECK(outcome.status == 0);
  }
  const std::string both_ways = run_kleene({"paper", "chain", "--claim", "a* = 1 + a"}).out;
  CHECK(contains(both_ways, "as f ≰ e"));
  CHECK(contains(both_ways, "as f ≤ e"));
  CHECK(run_kleene({"paper", "chain", "--claim", "a = 0 |- a = b"}).status == 2);
  CHECK(run_kleene({"paper", "program", "--claim", "a = b"}).status == 2);
  CHECK(run_kleene({"paper", "lemma"}).status == 2);
}

TEST_CASE("the paper's report has its pictures, and their TikZ sources compile", "[slow]") {
  const Scratch scratch;
  const std::string folder = scratch.path("new/report");
  REQUIRE(run_kleene({"paper", "-o", folder}).status == 0);
  const std::string report = read_file(folder + "/report.md");
  for (const std::string name : {"word-model", "alternating", "alternating-transformations", "antimirov",
                                 "antimirov-transformations"}) {
    CHECK(contains(report, "(" + name + ".tex)"));
    if (have_tool("dot")) CHECK_CONTAINS(read_file(scratch.path("new/report/" + name + ".svg")), "<svg");
  }
  if (have_tool("pdflatex"))
    CHECK(run_shell("cd '" + folder + "' && pdflatex -halt-on-error figures.tex").status == 0);
  CHECK(run_kleene({"paper", "laws", "-o", folder + "/report.md"}).status == 2);
}

TEST_CASE("without Graphviz the report has no pictures, and says so") {
  const Scratch scratch;
  const Outcome outcome = run_shell("program=$(command -v kleene); PATH= \"$program\" paper solutions -o '" +
                                    scratch.path() + "'");
  CHECK(outcome.status == 0);
  CHECK_CONTAINS(outcome.err, "no pictures");
  CHECK_FALSE(contains(read_file(scratch.path("report.md")), ".svg"));
  CHECK(std::filesystem::exists(scratch.path("alternating.tex")));
}

}  // namespace kleene::test
