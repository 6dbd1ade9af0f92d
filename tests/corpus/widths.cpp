#include <cmath>
#include <map>

#include "kleene/decide/compare.hpp"
#include "kleene/io/input.hpp"
#include "kleene/io/system_file.hpp"
#include "kleene/solve/automaton.hpp"
#include "support/catch.hpp"
#include "support/process.hpp"

namespace kleene::test {
namespace {

// Of our width over the least that any peer reached.
double log_width_ratio(const std::vector<std::string>& row, Effort effort) {
  CAPTURE(row.front());
  TermStore store;
  const Automaton automaton =
      to_automaton(read_system(store, read_source(corpus_path("widths/" + row.front()))));
  const Term term = to_term(store, automaton, effort);
  CHECK(equivalent(store, automaton, term));
  return std::log(static_cast<double>(store.width(term)) / std::stod(row.back()));
}

}  // namespace

TEST_CASE("the terms of the listed automata are right, and shorter than those of the peers") {
  const auto rows = read_table(corpus_path("widths/peers.tsv"));
  REQUIRE_FALSE(rows.empty());
  double total = 0;
  std::map<std::string, double> by_class;
  for (const auto& row : rows) {
    const double ratio = log_width_ratio(row, Effort::normal);
    total += ratio;
    by_class[row.front().substr(0, row.front().rfind('-'))] += ratio;
  }
  CHECK(std::exp(total / static_cast<double>(rows.size())) <= 0.85);
  for (const auto& [name, class_total] : by_class) {
    CAPTURE(name);
    CHECK(class_total <= 0);
  }
}

TEST_CASE("on a sample of the listed automata, each effort gives shorter terms than the one below") {
  const auto rows = read_table(corpus_path("widths/peers.tsv"));
  const auto sample_total = [&](Effort effort) {
    double total = 0;
    for (std::size_t at = 0; at < rows.size(); at += 16) total += log_width_ratio(rows[at], effort);
    return total;
  };
  const double normal = sample_total(Effort::normal);
  CHECK(normal < sample_total(Effort::low));
  CHECK(sample_total(Effort::high) < normal);
}

}  // namespace kleene::test
