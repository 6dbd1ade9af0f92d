#include <nlohmann/json.hpp>

#include "kleene/proof/detail/routes.hpp"
#include "kleene/term/claim.hpp"
#include "support/coq.hpp"

namespace kleene::test {

TEST_CASE("every listed identity has a left-handed proof that verify and Coq accept") {
  const bool has_coq = have_tool("coqc");
  std::size_t identities = 0;
  for (const std::string& claim : split(read_file(corpus_path("claims/identities.txt")), '\n')) {
    if (claim.empty()) continue;
    INFO(claim);
    ++identities;
    const Outcome proved = run_kleene({"prove", claim, "--axioms", "left"});
    REQUIRE(proved.status == 0);
    const Outcome verified = run_kleene({"verify", "-", "--claim", claim, "--format", "json"}, proved.out);
    REQUIRE(verified.status == 0);
    CHECK(nlohmann::json::parse(verified.out)["axioms"] == "left");
    if (has_coq) check_with_coq(run_kleene({"prove", claim, "--axioms", "left", "--format", "coq"}).out);
  }
  CHECK(identities >= 20);
}

TEST_CASE("the paper's route alone proves every listed identity") {
  for (const std::string& claim : split(read_file(corpus_path("claims/identities.txt")), '\n')) {
    if (claim.empty()) continue;
    INFO(claim);
    TermStore store;
    const Formula goal = parse_claim(store, claim).goal;
    Kernel kernel(store);
    Derivation derive(kernel);
    const Inequality forth = detail::below_by_monoid(derive, goal.left, goal.right);
    const Theorem theorem =
        derive.antisymmetric(forth, detail::below_by_monoid(derive, goal.right, goal.left));
    CHECK(theorem.equation() == Equation{goal.left, goal.right});
    CHECK(theorem.axioms() == Axioms::left);
  }
}

}  // namespace kleene::test
