#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {
namespace {

enum ClaimColumn { claim_text, claim_validity, smallest_algebra, algebra_known, fewest_points };

nlohmann::json search_corpus_claim(const std::string& claim, std::vector<std::string> options) {
  options.insert(options.begin(), {"check", claim, "--format", "json"});
  return nlohmann::json::parse(run_kleene(options).out);
}

}  // namespace

TEST_CASE("the listed claims get their fewest points") {
  for (const auto& row : read_table(corpus_path("claims/claims.tsv"))) {
    if (row[fewest_points].empty()) continue;
    CAPTURE(row[claim_text]);
    auto result = search_corpus_claim(row[claim_text], {"--model", "relational"});
    if (row[fewest_points] == "none") {
      CHECK(result["verdict"] == "unknown");
      CHECK(result["excluded"]["points"] == 20);
    } else {
      CHECK(result["model"]["points"] == std::stoi(row[fewest_points]));
      CHECK(result["minimal"] == true);
    }
  }
}

TEST_CASE("the listed claims get their smallest algebras") {
  for (const auto& row : read_table(corpus_path("claims/claims.tsv"))) {
    if (row[algebra_known].empty()) continue;
    CAPTURE(row[claim_text]);
    auto result = search_corpus_claim(row[claim_text], {"--model", "algebra"});
    CHECK(result["model"]["size"].get<int>() <= std::stoi(row[algebra_known]));
    if (row[smallest_algebra].empty()) continue;
    CHECK(result["model"]["size"] == std::stoi(row[smallest_algebra]));
    CHECK(result["minimal"] == true);
  }
}

TEST_CASE("no listed claim that holds in all finite algebras is refuted") {
  for (const auto& row : read_table(corpus_path("claims/claims.tsv"))) {
    if (row[claim_validity] == "no") continue;
    CAPTURE(row[claim_text]);
    auto result = search_corpus_claim(row[claim_text], {"--timeout", "1"});
    CHECK(result["verdict"] != "fails");
    if (row[claim_validity] == "finite-only") CHECK(result["verdict"] == "unknown");
  }
}

TEST_CASE("Mace4's samples are read, and Conway's leap is refused") {
  const std::string sample = corpus_path("claims/mace4-standard.txt");
  CHECK(run_kleene({"eval", "xy", "--in", sample}).out == "0\n");
  CHECK(run_kleene({"eval", "yx", "--in", sample}).out == "2\n");

  const Outcome leap = run_kleene({"eval", "c1*", "--in", corpus_path("claims/conway-leap.txt")});
  CHECK(leap.status == 2);
  CHECK_CONTAINS(leap.err, "star induction");
}

TEST_CASE("the algebras of order 8 come in the published numbers") {
  CHECK(run_kleene({"algebras", "8", "--count"}).out == "295292\n");
  CHECK(run_shell("kleene algebras 8 | wc -l").out == "295292\n");
  CHECK(run_kleene({"algebras", "8", "--count", "--commutative"}).out == "84961\n");
}

}  // namespace kleene::test
