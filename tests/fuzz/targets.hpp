// What is fuzzed. The same targets run under libFuzzer (fuzzer.cpp) and, from fixed seeds, in the
// ordinary suite (seeded_test.cpp).
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "layout/support/random.hpp"

namespace lamina::test {

struct FuzzTarget {
  std::string_view name{};
  /// The first broken promise in words, or nothing.
  std::string (*fault)(std::string_view input) = nullptr;
  /// A valid input to start from.
  std::string_view example{};
  /// Pieces of the language, with '`' between them.
  std::string_view vocabulary{};
};

const std::vector<FuzzTarget>& fuzz_targets();

/// Inserts, replaces, repeats or deletes a few pieces of `input`; an empty one becomes the example.
std::string mutate(const FuzzTarget& target, std::string input, detail::Random& random);

}  // namespace lamina::test
