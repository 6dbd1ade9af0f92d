#include "kleene/decide/solution.hpp"

#include "kleene/term/parse.hpp"
#include "support/catch.hpp"

namespace kleene::test {

TEST_CASE("a vector of terms is judged as languages") {
  TermStore store;
  const auto term = [&](std::string_view text) { return parse_term(store, text); };
  const LinearSystem<Term> system{{{State{0}, State{1}, term("a")}, {State{1}, State{0}, term("b")}},
                                  {Term::zero, Term::one}};
  CHECK(is_solution(store, system, {term("(ab)*a"), term("(ba)*")}));
  CHECK(is_solution(store, system, {term("(a+b)*"), term("(a+b)*")}));
  CHECK(is_solution(store, system, {term("a(ba)*c"), term("(ba)*c")}, term("c")));
  CHECK_FALSE(is_solution(store, system, {term("(ab)*a"), term("(ba)*")}, term("c")));
  CHECK_FALSE(is_solution(store, system, {term("a"), term("1 + ba")}));
}

}  // namespace kleene::test
