#include "kleene/decide/compare.hpp"
#include "kleene/io/input.hpp"
#include "kleene/io/system_file.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {

TEST_CASE("the inclusion problems get their verdicts and shortest lengths, each within 10 s") {
  const auto rows = read_table(corpus_path("inclusion/pairs.tsv"));
  REQUIRE(!rows.empty());
  for (const auto& row : rows) {
    INFO(row[0]);
    const Budget budget(Limits{.time = Seconds(10)});
    TermStore store;
    const auto load = [&](const std::string& name) {
      return to_automaton(read_system(store, read_source(corpus_path("inclusion/" + name))));
    };
    const Automaton left = load(row[0]);
    const Automaton right = load(row[1]);
    const auto difference = find_difference(store, left, Comparison::at_most, right, budget);
    REQUIRE(difference.has_value() == (row[2] == "no"));
    if (difference && !row[3].empty()) CHECK(std::to_string(difference->word.size()) == row[3]);
  }
}

}  // namespace kleene::test
