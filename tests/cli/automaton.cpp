#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

TEST_CASE("automaton lists the partial derivatives") {
  CHECK(run_kleene({"automaton", "a(ba)*"}).out ==
        "2 states, 2 transitions\n\n0  a(ba)*  initial\n1  (ba)*   final\n\n0 -a-> 1\n1 -b-> 0\n");
  CHECK(run_kleene({"automaton", "a(ba)*", "--numbered", "--format", "json"}).out ==
        R"({"states":["q0","q1"],"initial":[0],"final":[1],"transitions":[[0,"a",1],[1,"b",0]]})"
        "\n");
  CHECK_CONTAINS(run_kleene({"automaton", "a(ba)*", "--verbatim", "--format", "json"}).out,
                 R"("initial":[0],"final":[1,4],"transitions":[[0,"a",1],[1,"b",3],[2,"b",3],[3,"a",1]])");
  CHECK(run_kleene({"automaton", "0", "--verbatim", "--format", "json"}).out ==
        R"({"states":[],"initial":[],"final":[],"transitions":[]})"
        "\n");
}

TEST_CASE("what automaton writes, check reads") {
  const std::string format = GENERATE("att", "jff", "mata", "equations", "dot");
  const Scratch scratch;
  const std::string file = scratch.path("written");
  const std::string left_side = "@" + file + " = ";
  for (const std::string term : {"(0+1)*1(0+'%')", "∅", "ε"}) {
    REQUIRE(run_kleene({"automaton", term, "--alphabet", "01", "--format", format, "-o", file}).status == 0);
    const Outcome outcome = run_kleene({"check", left_side + term, "--alphabet", "01"});
    INFO(read_file(file) << outcome.err);
    CHECK(outcome.status == 0);
  }
}

TEST_CASE("automaton shows a file as it is, or with letters only") {
  const std::string equations = "P = ab Q + Q\nQ = 1\n";
  CHECK_CONTAINS(run_kleene({"automaton", "@-"}, equations).out, "0 -ab-> 1\n0 -ε-> 1\n");
  CHECK_CONTAINS(run_kleene({"automaton", "@-", "--letters"}, equations).out, "0 -a-> 2\n2 -b-> 1\n");
  CHECK(run_kleene({"automaton", "@-", "--verbatim"}, equations).status == 2);
}

TEST_CASE("SVG without Graphviz says what to install") {
  const Outcome outcome =
      run_shell("program=$(command -v kleene); PATH=/nowhere \"$program\" automaton a --format svg");
  CHECK(outcome.status == 2);
  CHECK_CONTAINS(outcome.err, "install graphviz");
}

TEST_CASE("monoid lists, counts and multiplies") {
  CHECK_CONTAINS(run_kleene({"monoid", "a(ba)*"}).out, "6 elements, as relations on 2 states");
  CHECK(run_kleene({"monoid", "(ab+ba)*", "--verbatim", "--count", "--format", "json"}).out ==
        "{\"size\":18}\n");
  CHECK(run_kleene({"monoid", "(aa)*", "--table"}).out == "·  ε  a\nε  ε  a\na  a  ε\n");
  CHECK(run_kleene({"monoid", "(aa)*", "--table", "--format", "json"}).out ==
        R"x({"size":2,"states":["(aa)*","a(aa)*"],"alphabet":["a"],"elements":[)x"
        R"({"word":[],"next":[1],"accepted":true,"relation":[[0,0],[1,1]],"products":[0,1]},)"
        R"({"word":["a"],"next":[0],"accepted":false,"relation":[[0,1],[1,0]],"products":[1,0]}]})"
        "\n");
  CHECK_CONTAINS(run_kleene({"monoid", "(aa)*", "--element", "aaa", "--format", "dot"}).out,
                 "1 [label=\"δ_a\", shape=doublecircle]");
}

TEST_CASE("monoid solves the transformation automaton of an element") {
  const std::string answer = run_kleene({"monoid", "a(ba)*", "--element", "abab"}).out;
  CHECK(run_kleene({"check", "ab(ab)* = " + answer}).status == 0);
}

TEST_CASE("monoid refuses what it cannot do") {
  CHECK_CONTAINS(run_kleene({"monoid", "ab", "--element", "a*"}).err, "takes a word");
  CHECK_CONTAINS(run_kleene({"monoid", "ab", "--element", "c"}).err, "no letter `c`");
  CHECK_CONTAINS(run_kleene({"monoid", "ab", "--count", "--table"}).err, "only one of");
  CHECK_CONTAINS(run_kleene({"monoid", "(a+b)*a(a+b)^11", "--table"}).err, "past the limit for a table");
  CHECK(run_kleene({"monoid", "(a+b)*a(a+b)^40", "--count", "--timeout", "0.05"}).status == 3);
}

}  // namespace kleene::test
