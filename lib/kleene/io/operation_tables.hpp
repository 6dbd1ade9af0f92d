#pragma once

#include <span>
#include <string>

#include "kleene/model/model.hpp"
#include "kleene/term/print.hpp"

namespace kleene {

/// The tables of plus, times and star in aligned columns, then the value of each letter and of each term in
/// `shown`, such as the sides of a claim. Ends with a newline. With `Syntax::latex` it is a run of
/// displayed formulas that needs no package. The model must give a value to every letter in `shown`.
[[nodiscard]] std::string operation_tables(const TableModel& model, const TermStore& store,
                                           std::span<const Term> shown = {},
                                           const PrintOptions& options = {});

}  // namespace kleene
