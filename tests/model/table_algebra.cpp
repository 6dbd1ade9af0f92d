#include "kleene/model/table_algebra.hpp"

#include "kleene/model/enumerate.hpp"
#include "kleene/semiring/laws.hpp"
#include "support/catch.hpp"

namespace kleene::test {
namespace {

// 0 < 1 < 2 < 3, where 2·2 = 3.
OperationTables growing_chain() {
  return {.size = 4,
          .zero = 0,
          .one = 1,
          .plus = {0, 1, 2, 3, 1, 1, 2, 3, 2, 2, 2, 3, 3, 3, 3, 3},
          .times = {0, 0, 0, 0, 0, 1, 2, 3, 0, 2, 3, 3, 0, 3, 3, 3},
          .star = {1, 1, 3, 3}};
}

template <class Change>
std::string refusal_of_changed_chain(Change change) {
  OperationTables tables = growing_chain();
  change(tables);
  return refusal([&] { return TableAlgebra(tables); });
}

struct RawTables {
  using Value = OperationTables::Element;
  static constexpr bool idempotent = true;

  Value zero() const { return tables.zero; }
  Value one() const { return tables.one; }
  Value plus(Value x, Value y) const { return tables.plus[x * tables.size + y]; }
  Value times(Value x, Value y) const { return tables.times[x * tables.size + y]; }
  Value star(Value x) const { return tables.star[x]; }

  OperationTables tables;
};

}  // namespace

TEST_CASE("a missing star table is computed") {
  OperationTables tables = growing_chain();
  tables.star.clear();
  CHECK(TableAlgebra(tables).tables() == growing_chain());
}

TEST_CASE("a broken axiom is named with its elements") {
  CHECK(refusal_of_changed_chain([](auto& t) { t.times[10] = 2; }) ==
        "not a Kleene algebra: star induction (the least fixpoint axiom), x + yz <= z implies y*x <= z, "
        "fails at x = 1, y = 2, z = 2: 3 is not below 2");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.star[2] = 2; }), "1 + xx* = x*, fails at x = 2");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.plus[10] = 3; }), "x + x = x, fails at x = 2");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.times[8] = 2; }), "x 0 = 0, fails at x = 2");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.times[15] = 2; }), "distributivity");
}

TEST_CASE("malformed tables are refused") {
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.size = 0; }), "at least one element");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.size = 10'000'000'000'000; }), "limit of 1024");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.one = 4; }), "one is 4");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.plus.pop_back(); }), "plus has 15 entries");
  CHECK_CONTAINS(refusal_of_changed_chain([](auto& t) { t.times[6] = 9; }), "times has 9 at (1, 2)");
}

TEST_CASE("tables with one entry changed are accepted just when the law tester finds no fault") {
  const std::vector<OperationTables::Element> elements{0, 1, 2, 3};
  std::vector<OperationTables> originals;
  for_each_algebra(TermStore(), {.order = 4},
                   [&](const auto& algebra) { originals.push_back(algebra.tables()); });
  std::size_t disagreements = 0;
  std::size_t accepted = 0;
  for (const OperationTables& original : originals) {
    for (const auto table : {&OperationTables::plus, &OperationTables::times, &OperationTables::star}) {
      for (std::size_t at = 0; at < (original.*table).size(); ++at) {
        RawTables changed{original};
        (changed.tables.*table)[at] = ((original.*table)[at] + 1) % 4;
        const bool lawful = !find_broken_law(changed, std::span(elements));
        disagreements += lawful != (refusal([&] { return TableAlgebra(changed.tables); }) == "no error");
        accepted += lawful;
      }
    }
  }
  CHECK(disagreements == 0);
  CHECK(accepted > 0);
}

}  // namespace kleene::test
