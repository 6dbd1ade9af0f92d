#ifdef KLEENE_HAVE_FLINT

#include "bench/peers/flint_solve.hpp"

#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>

namespace kleene::bench {

Measured<std::vector<std::string>> flint_solve(std::span<const SmallFraction> matrix,
                                               std::span<const SmallFraction> constants) {
  const auto n = static_cast<slong>(constants.size());
  fmpq_mat_t left;
  fmpq_mat_t right;
  fmpq_mat_t solution;
  fmpq_mat_init(left, n, n);
  fmpq_mat_init(right, n, 1);
  fmpq_mat_init(solution, n, 1);
  auto entry = matrix.begin();
  auto constant = constants.begin();
  for (slong i = 0; i < n; ++i, ++constant) {
    for (slong j = 0; j < n; ++j, ++entry) {
      fmpq_set_si(fmpq_mat_entry(left, i, j), -entry->numerator, entry->denominator);
    }
    fmpq_add_si(fmpq_mat_entry(left, i, i), fmpq_mat_entry(left, i, i), 1);
    fmpq_set_si(fmpq_mat_entry(right, i, 0), constant->numerator, constant->denominator);
  }
  const auto [solved, cost] = measure([&] { return fmpq_mat_solve(solution, left, right) != 0; }, 9);
  std::vector<std::string> texts;
  for (slong i = 0; i < n && solved; ++i) {
    char* text = fmpq_get_str(nullptr, 10, fmpq_mat_entry(solution, i, 0));
    texts.emplace_back(text);
    flint_free(text);
  }
  for (auto* done : {left, right, solution}) fmpq_mat_clear(done);
  return {std::move(texts), cost};
}

}  // namespace kleene::bench

#endif
