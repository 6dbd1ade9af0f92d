#pragma once

#include <string>
#include <vector>

namespace kleene::cli {

using Rows = std::vector<std::vector<std::string>>;

/// The rows as lines, with their cells aligned on the left. A very long cell does not widen its column.
[[nodiscard]] std::string in_columns(const Rows& rows);

}  // namespace kleene::cli
