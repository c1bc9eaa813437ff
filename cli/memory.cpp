// How the program gets its memory. A huge graph takes hundreds of megabytes in large arrays, and
// would spend a fifth of its time on faults and address translation if those had ordinary pages.
#include "cli/memory.hpp"

#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(LAMINA_OWN_OPERATOR_NEW) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>

namespace {
constexpr std::size_t huge_page = std::size_t{2} << 20;
constexpr std::size_t page = std::size_t{4} << 10;
}  // namespace

void* operator new(std::size_t size) {
  void* const block = std::malloc(size > 0 ? size : 1);
  if (block == nullptr) throw std::bad_alloc();
  if (size >= 2 * huge_page) {
    const std::size_t into_page = reinterpret_cast<std::uintptr_t>(block) % page;
    madvise(static_cast<char*>(block) - into_page, size, MADV_HUGEPAGE);  // Only advice.
  }
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}

/// glibc would otherwise keep blocks of up to 32 MB for later, which seldom fit.
void lamina::cli::tune_memory() { mallopt(M_MMAP_THRESHOLD, 2 * huge_page); }
#else
void lamina::cli::tune_memory() {}
#endif
