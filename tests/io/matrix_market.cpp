#include "kleene/io/matrix_market.hpp"

#include <string>

#include "support/catch.hpp"

namespace kleene::test {

TEST_CASE("A wide array is written down each column in turn") {
  Matrix<Number> matrix(3, 29, 0);
  std::string expected = "%%MatrixMarket matrix array integer general\n3 29\n";
  for (std::size_t at = 0; at < matrix.values().size(); ++at) {
    matrix(at % 3, at / 3) = static_cast<int>(at);
    expected += std::to_string(at) + "\n";
  }
  CHECK(to_matrix_market(matrix, Number::infinity()) == expected);
}

}  // namespace kleene::test
