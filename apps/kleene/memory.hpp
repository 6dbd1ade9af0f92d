#pragma once

#include <cstddef>

namespace kleene::cli {

/// Most of what the machine or container has: past that, the kernel would kill us with no message.
[[nodiscard]] std::size_t default_memory_limit();

/// GMP and FLINT abort when an allocation fails. After this call, that is exit status 3.
void guard_exact_arithmetic();

}  // namespace kleene::cli
