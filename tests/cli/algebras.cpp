#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

TEST_CASE("algebras counts and lists") {
  CHECK(run_kleene({"algebras", "5", "--count"}).out == "149\n");
  CHECK(run_kleene({"algebras", "5", "--count", "--commutative", "--format", "json"}).out ==
        "{\"count\":100}\n");
  CHECK(run_kleene({"algebras", "2"}).out == "plus 01 11  times 00 01  star 11\n");
  CHECK(std::ranges::count(run_kleene({"algebras", "5", "--where", "xy = yx"}).out, '\n') == 100);
  CHECK(std::ranges::count(run_kleene({"algebras", "5", "--unless", "xy = yx"}).out, '\n') == 49);
  CHECK(run_kleene({"algebras", "6", "--threads", "1"}).out == run_kleene({"algebras", "6"}).out);
}

TEST_CASE("each algebra that is listed is a model file") {
  const std::vector<std::string> lines = split(run_kleene({"algebras", "3", "--format", "json"}).out, '\n');
  for (std::size_t line = 0; line < 3; ++line) {
    CHECK(nlohmann::json::parse(lines.at(line))["size"] == 3);
    CHECK(run_kleene({"eval", "0*", "--in", "-"}, lines.at(line)).out == "1\n");
  }
  CHECK(run_shell("kleene algebras 4 --format mace4 | kleene eval '0*' --in -").out == "1\n");
}

TEST_CASE("algebras refuses what it cannot do") {
  for (const char* shard : {"0/2", "3/2", "1/0", "1", "1/2x", "-1/2"}) {
    const Outcome outcome = run_kleene({"algebras", "4", std::string("--shard=") + shard});
    CHECK(outcome.status == 2);
    CHECK_CONTAINS(outcome.err, "shard");
  }
  CHECK(run_kleene({"algebras", "0"}).status == 2);
  CHECK(run_kleene({"algebras", "13"}).status == 2);
  CHECK_CONTAINS(run_kleene({"algebras", "4", "--where", "x + = x"}).err, "--where:1:");
  CHECK(run_kleene({"algebras", "11", "--count", "--timeout", "0.1"}).status == 3);
}

TEST_CASE("GNU parallel puts the shards together", "[slow]") {
  if (!have_tool("parallel")) return;
  const Outcome whole = run_shell("kleene algebras 6 | sort");
  CHECK(std::ranges::count(whole.out, '\n') == 1488);
  CHECK(run_shell("seq 5 | parallel kleene algebras 6 --shard {}/5 --threads 1 | sort").out == whole.out);
}

}  // namespace kleene::test
