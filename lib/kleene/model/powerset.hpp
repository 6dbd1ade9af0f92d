#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

#include "kleene/core/budget.hpp"

namespace kleene {

/// An object with `Value`, `one` and an associative `times`. The order on values may be any total one.
template <class M>
concept Monoid = std::totally_ordered<typename M::Value> &&
    requires(const M& monoid, const typename M::Value& x) {
  { monoid.one() } -> std::convertible_to<typename M::Value>;
  { monoid.times(x, x) } -> std::convertible_to<typename M::Value>;
};

/// The Kleene algebra P(M) of the subsets of a finite monoid.
///
/// The monoid is never listed: only the elements that occur in a value are ever made. That is what lets
/// `Powerset<Relations>` be the paper's K_e, which has 2^(2^(n²)) elements.
template <Monoid M>
class Powerset {
 public:
  using Element = typename M::Value;
  /// In increasing order, each element once.
  using Value = std::vector<Element>;
  static constexpr bool idempotent = true;

  explicit Powerset(M monoid, Budget budget = {}) : monoid_(std::move(monoid)), budget_(std::move(budget)) {}

  [[nodiscard]] static Value zero() { return {}; }
  [[nodiscard]] Value one() const { return Value(1, monoid_.one()); }

  [[nodiscard]] static Value plus(const Value& x, const Value& y) {
    Value both;
    std::set_union(x.begin(), x.end(), y.begin(), y.end(), std::back_inserter(both));
    return both;
  }

  [[nodiscard]] Value times(const Value& x, const Value& y) const {
    std::set<Element> products;
    for (const Element& first : x) {
      for (const Element& second : y) {
        budget_.report("multiplying sets of monoid elements", products.size());
        products.insert(monoid_.times(first, second));
      }
    }
    return {products.begin(), products.end()};
  }

  /// The submonoid that `x` generates.
  [[nodiscard]] Value star(const Value& x) const {
    std::set<Element> generated;
    std::vector<const Element*> found;
    const auto add = [&](Element element) {
      budget_.report("generating a submonoid", generated.size());
      if (const auto [place, is_new] = generated.insert(std::move(element)); is_new) found.push_back(&*place);
    };
    add(monoid_.one());
    // Members of x that earlier ones generate are skipped, which keeps the star of a large set cheap.
    std::vector<const Element*> generators;
    for (const Element& member : x) {
      if (generated.contains(member)) continue;
      generators.push_back(&member);
      const std::size_t closed = found.size();
      for (std::size_t at = 0; at < closed; ++at) add(monoid_.times(*found[at], member));
      for (std::size_t at = closed; at < found.size(); ++at) {
        for (const Element* generator : generators) add(monoid_.times(*found[at], *generator));
      }
    }
    return {generated.begin(), generated.end()};
  }

 private:
  M monoid_;
  Budget budget_;
};

}  // namespace kleene
