#include "views/columns.hpp"

#include <algorithm>
#include <utility>

#include "kleene/core/utf8.hpp"

namespace kleene::cli {

std::string in_columns(const Rows& rows) {
  constexpr std::size_t widest = 48;
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (const std::size_t width = utf8::length(row[at]); width <= widest)
        widths[at] = std::max(widths[at], width);
    }
  }
  std::string text;
  for (const auto& row : rows) {
    std::size_t padding = 0;
    for (std::size_t at = 0; at < row.size(); ++at) {
      if (!row[at].empty()) text.append(std::exchange(padding, 0), ' ').append(row[at]);
      if (widths[at] > 0 || !row[at].empty())
        padding += 2 + widths[at] - std::min(widths[at], utf8::length(row[at]));
    }
    text += '\n';
  }
  return text;
}

}  // namespace kleene::cli
