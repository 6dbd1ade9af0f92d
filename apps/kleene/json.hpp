#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace kleene::cli {

/// Keeps keys in the order they were added, at the price of a linear search for each.
using Json = nlohmann::ordered_json;

/// On one line.
[[nodiscard]] inline std::string json_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace kleene::cli
