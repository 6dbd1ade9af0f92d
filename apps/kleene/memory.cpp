#include "memory.hpp"

#include <flint/flint.h>
#include <gmp.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>

#include "watchdog.hpp"

// FLINT's macros would reach the other files of a unity build.
#undef slong
#undef ulong

namespace kleene::cli {
namespace {

void* or_give_up(void* memory) {
  if (memory == nullptr) give_up("kleene: out of memory, in exact arithmetic");
  return memory;
}

void* allocate(std::size_t size) { return or_give_up(std::malloc(size)); }
void* allocate_zeroed(std::size_t count, std::size_t size) { return or_give_up(std::calloc(count, size)); }
void* reallocate(void* old, std::size_t size) { return or_give_up(std::realloc(old, size)); }

}  // namespace

std::size_t default_memory_limit() {
  auto available =
      static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (std::size_t allowed = 0; std::ifstream(path) >> allowed) available = std::min(available, allowed);
  }
  return available / 8 * 7;
}

void guard_exact_arithmetic() {
  mp_set_memory_functions(
      allocate, [](void* old, std::size_t /*old_size*/, std::size_t size) { return reallocate(old, size); },
      nullptr);
  __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, std::free);
}

}  // namespace kleene::cli
