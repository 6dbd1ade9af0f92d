#pragma once

#include <span>

#include "kleene/io/drawing.hpp"
#include "kleene/model/model.hpp"
#include "kleene/term/print.hpp"

namespace kleene {

/// The natural order of an algebra. Each element has its number and the letters whose value it is. The values
/// of the terms in `shown`, such as the sides of a claim, are highlighted and labelled with those terms.
[[nodiscard]] Drawing hasse_diagram(const TableModel& model, const TermStore& store,
                                    std::span<const Term> shown = {}, const Notation& notation = {});

}  // namespace kleene
