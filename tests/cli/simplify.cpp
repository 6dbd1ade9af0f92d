#include "kleene/term/simplify.hpp"

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

TEST_CASE("kleene simplify prints a shorter term") {
  CHECK(run_kleene({"simplify", "c + dd*c"}).out == "d*c\n");
  CHECK(run_kleene({"simplify", "∅*"}).out == "1\n");
  CHECK(run_kleene({"simplify", "a∅"}).out == "0\n");
  CHECK(run_kleene({"simplify", "-"}, "(a*b*)*\n").out == "(a + b)*\n");
  CHECK(run_kleene({"simplify", "--alphabet", "01", "ε + 00*"}).out == "0*\n");
  CHECK(run_kleene({"simplify", "--format", "json", "1 + aa*"}).out == "{\"answer\":\"a*\"}\n");
}

TEST_CASE("kleene simplify goes through automata unless the effort is low") {
  CHECK(run_kleene({"simplify", "--effort", "low", "1 + a(ba)*(1 + b)"}).out == "1 + a(ba)*(1 + b)\n");
  CHECK(run_kleene({"simplify", "1 + a(ba)*(1 + b)"}).out == "(ab)*(1 + a)\n");
}

TEST_CASE("kleene simplify names its rules") {
  CHECK(run_kleene({"simplify", "--steps", "c + dd*c"}).out ==
        "factor           c + dd*c = (1 + dd*)c\n"
        "fold-star        1 + dd* = d*\n"
        "d*c\n");
  CHECK(run_kleene({"simplify", "--steps", "--format", "json", "a"}).out ==
        "{\"answer\":\"a\",\"steps\":[]}\n");
  const Outcome listed = run_kleene({"simplify", "--rules"});
  for (const RewriteRule& rule : rewrite_rules()) CHECK_CONTAINS(listed.out, rule.law);
}

TEST_CASE("kleene simplify refuses bad usage") {
  for (const std::vector<std::string>& arguments : {std::vector<std::string>{"simplify"},
                                                    {"simplify", "a+"},
                                                    {"simplify", "a", "--rules"},
                                                    {"simplify", "a", "--steps", "--format", "ere"}}) {
    const Outcome outcome = run_kleene(arguments);
    CHECK(outcome.status == 2);
    CHECK(outcome.out.empty());
  }
}

}  // namespace kleene::test
