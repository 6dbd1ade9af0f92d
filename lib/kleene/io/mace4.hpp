#pragma once

#include <string>

#include "kleene/core/budget.hpp"
#include "kleene/core/source.hpp"
#include "kleene/model/model.hpp"
#include "kleene/term/store.hpp"

namespace kleene {

/// Whether the text has an `interpretation(` outside comments.
[[nodiscard]] bool looks_like_mace4(const Source& source);

/// The first `interpretation(...)` in the text, which may be all that Mace4 printed.
///
/// It needs `+(_,_)` and `*(_,_)`; `star(_)` is computed if absent. Zero and one are the neutral elements.
/// Constants become letters. Mace4 takes names from u to z for variables, so `kx` also stands for `x`.
/// Throws InputError for malformed text, and for tables that break an axiom.
[[nodiscard]] TableModel read_mace4(const Source& source, TermStore& store, const Budget& budget = {});

/// One `interpretation(...)`, with a last newline. The elements are renumbered if need be, so that zero and
/// one are Mace4's numerals 0 and 1. Throws InputError for a letter whose name Mace4 cannot quote.
[[nodiscard]] std::string to_mace4(const TableModel& model, const TermStore& store, std::size_t number = 1);

}  // namespace kleene
