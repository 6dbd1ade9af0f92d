#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace kleene::bench {

/// What one run of some work took. Zero stands for "not known".
struct Cost {
  double seconds = 0;
  double cpu_seconds = 0;
  /// In this process, the growth of resident memory during the work; for a command, all of it.
  std::size_t peak_bytes = 0;
};

template <class Result>
struct Measured {
  Result result;
  Cost cost;
};

/// Measures a single run.
Cost measure_once(const std::function<void()>& work);

/// The fastest of `runs` runs. Slow work is not repeated once it has taken a few seconds in all.
Cost fastest_of(int runs, const std::function<Cost()>& run);

/// The cost of the fastest of `runs` calls of `work`, and what the last call returned.
template <class Work>
Measured<std::invoke_result_t<Work&>> measure(Work work, int runs = 3) {
  std::optional<std::invoke_result_t<Work&>> result;
  const Cost cost = fastest_of(runs, [&] {
    result.reset();
    return measure_once([&] { result.emplace(work()); });
  });
  return {std::move(*result), cost};
}

/// Runs `command` (a program and its arguments) to its end, with its standard output in the file
/// `output`. The result is its exit status.
Measured<int> measure_process(const std::vector<std::string>& command, const std::filesystem::path& output);

/// A process inherits the peak memory of the one that starts it, so `measure_process` goes through a
/// fresh copy of this program. That copy is given this flag, and passes the rest to `launch`.
inline constexpr std::string_view launch_flag = "--launch";
int launch(const char* output, char* const* command);

}  // namespace kleene::bench
