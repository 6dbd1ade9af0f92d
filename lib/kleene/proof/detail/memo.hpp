#pragma once

namespace kleene::detail {

/// The value of `map` at `key`, computed on first use. `compute` may itself add to the map.
template <class Map, class Compute>
typename Map::mapped_type& memoized(Map& map, const typename Map::key_type& key, Compute compute) {
  const auto found = map.find(key);
  return found != map.end() ? found->second : map.emplace(key, compute()).first->second;
}

}  // namespace kleene::detail
