#pragma once

#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <string_view>
#include <thread>

#include "kleene/core/budget.hpp"

namespace kleene::cli {

/// While it lives: turns Ctrl-C into cancellation, shows progress on a terminal, and ends the process with
/// exit status 3 if work does not notice a passed limit, as inside one call to another library.
class Watchdog {
 public:
  explicit Watchdog(Budget budget);
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog();

 private:
  void watch();

  Budget budget_;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread thread_;
};

/// Writes a line to standard error, clear of the progress line.
void tell_user(std::string_view message);

/// Ends the process at once with exit status 3, for where no exception can pass.
[[noreturn]] void give_up(std::string_view message);

}  // namespace kleene::cli
