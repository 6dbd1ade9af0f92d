#include "kleene/core/budget.hpp"

#include "support/catch.hpp"

namespace kleene::test {

TEST_CASE("a budget names the limit it hit and how far the work got") {
  const Budget budget(Limits{});
  budget.report("counting sheep", 3, 10);
  const Budget spent = budget.within(Seconds(0));
  CHECK(spent.exceeded() == Limit::time);
  CHECK_CONTAINS(spent.error(Limit::time).what(), "time limit of 0 s while counting sheep: 3 of 10");
  CHECK_FALSE(budget.exceeded());
  spent.cancel();
  CHECK(budget.exceeded() == Limit::cancelled);
  CHECK_THROWS_AS(budget.check(), LimitError);
}

TEST_CASE("a budget keeps the sooner deadline, its memory limit and its threads") {
  CHECK(Budget(Limits{.time = Seconds(0)}).within(Seconds(1000)).exceeded() == Limit::time);
  CHECK(Budget(Limits{.memory = 1}).exceeded() == Limit::memory);
  CHECK(Budget(Limits{.threads = 7}).within(Seconds(1)).threads() == 7);
  CHECK_FALSE(Budget().exceeded());
}

TEST_CASE("memory that was given back does not count", "[slow]") {
  constexpr std::size_t limit = std::size_t{100} << 20U;
  {
    const std::vector<char> held(limit, 1);
    CHECK(Budget(Limits{.memory = limit}).exceeded() == Limit::memory);
  }
  CHECK_FALSE(Budget(Limits{.memory = limit}).exceeded());
}

}  // namespace kleene::test
