#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

namespace lamina::test {
namespace {

int rounds() {
  const char* asked = std::getenv("LAMINA_FUZZ_ROUNDS");  // NOLINT(concurrency-mt-unsafe)
  return asked ? std::stoi(asked) : 600;
}

const FuzzTarget& target_named(std::string_view name) {
  return *std::ranges::find(fuzz_targets(), name, &FuzzTarget::name);
}

}  // namespace

TEST_CASE("mutations of each language's example break no promise") {
  for (const char* name : {"dot", "record", "html", "color", "arrow"}) {
    SUBCASE(name) {
      const FuzzTarget& target = target_named(name);
      detail::Random random(1);
      std::string input;
      for (int round = 0; round < rounds(); ++round) {
        input = mutate(target, round % 4 == 1 ? std::string(target.example) : input, random);
        CAPTURE(input);
        CHECK(target.fault(input) == "");
      }
    }
  }
}

TEST_CASE("graphs made from random bytes break no promise") {
  for (int seed = 0; seed < rounds(); ++seed) {
    detail::Random random(seed);
    std::string input(4 + random.below(400), '\0');
    for (char& byte : input) byte = static_cast<char>(random.next());
    CAPTURE(seed);
    CHECK(target_named("graph").fault(input) == "");
  }
}

}  // namespace lamina::test
