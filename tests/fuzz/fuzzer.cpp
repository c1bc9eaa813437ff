// libFuzzer's way into the targets: `fuzzer --target=NAME [libFuzzer's flags] [CORPUS or FILE...]`.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>

#include "tests/fuzz/targets.hpp"

namespace {

const lamina::test::FuzzTarget* chosen = nullptr;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer's API.
extern "C" {

std::size_t LLVMFuzzerMutate(char* data, std::size_t size, std::size_t capacity);

int LLVMFuzzerInitialize(int* count, char*** arguments) {
  std::string names;
  for (const auto& target : lamina::test::fuzz_targets()) {
    const std::string flag = "--target=" + std::string(target.name);
    for (const char* argument : std::span(*arguments, *count)) {
      if (argument == flag) chosen = &target;
    }
    names += " " + flag;
  }
  if (chosen) return 0;
  std::fprintf(stderr, "give one of%s\n", names.c_str());
  std::_Exit(2);
}

std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t capacity,
                                    unsigned seed) {
  lamina::detail::Random random(seed);
  if (random.chance(0.4)) return LLVMFuzzerMutate(data, size, capacity);
  const std::string input = random.chance(0.02) ? "" : std::string(data, size);
  return mutate(*chosen, input, random).copy(data, capacity);
}

int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  const std::string fault = chosen->fault({data, size});
  if (fault.empty()) return 0;
  std::fprintf(stderr, "fault: %s\n", fault.c_str());
  std::abort();
}
}
// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
