#include <algorithm>
#include <string>
#include <vector>

#include "bench/bench.hpp"

namespace kleene::bench {
namespace {

Cost cost_of_counting(const Bench& bench, std::vector<std::string> arguments, const std::string& published) {
  arguments.insert(arguments.begin(), {"algebras", "--count"});
  const auto [result, cost] = bench.command(arguments);
  Bench::require(result.output == published + '\n', "the count is the published " + published);
  return cost;
}

void run_algebras(Bench& bench) {
  constexpr double mace4_seconds_at_order_7 = 25;
  const Cost seven = cost_of_counting(bench, {"7"}, "18554");
  bench.time("Count the 18,554 algebras of order 7", seven, at_most(0.5));
  bench.faster("The same, beside Mace4", seven, bench.recorded("Mace4", mace4_seconds_at_order_7));
  bench.time("Count the 295,292 of order 8", cost_of_counting(bench, {"8"}, "295292"), at_most(30));
  bench.time("The same, on one thread", cost_of_counting(bench, {"8", "--threads", "1"}, "295292"));
  bench.time("Count the 84,961 commutative ones", cost_of_counting(bench, {"8", "--commutative"}, "84961"));

  const auto [listing, cost] = bench.command({"algebras", "8"}, 1);
  Bench::require(std::ranges::count(listing.output, '\n') == 295292, "there is a line for each algebra");
  bench.time("List order 8, each checked against the axioms", cost, at_most(30));
  bench.figure("Its peak memory", static_cast<double>(cost.peak_bytes) / 1e6, at_most(500), " MB");

  constexpr int shards = 16;
  double largest = 0;
  for (int shard = 1; shard <= shards; ++shard) {
    const std::string part = std::to_string(shard) + '/' + std::to_string(shards);
    largest = std::max(
        largest, std::stod(bench.command({"algebras", "8", "--count", "--shard", part}, 1).result.output));
  }
  bench.figure("The largest of 16 shards of order 8, over the mean", largest * shards / 295292);
}

}  // namespace

Job algebras_job() { return {"algebras", "All finite Kleene algebras of orders 7 and 8", run_algebras}; }

}  // namespace kleene::bench
