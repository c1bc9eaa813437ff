#include <doctest/doctest.h>

#include "tests/fuzz/targets.hpp"

namespace lamina::test {

TEST_CASE("mutations of each target's example break no promise") {
  for (const FuzzTarget& target : fuzz_targets()) {
    detail::Random random(1);
    std::string input;
    for (int round = 0; round < 600; ++round) {
      input = mutate(target, round % 4 == 1 ? std::string(target.example) : input, random);
      CAPTURE(target.name);
      CAPTURE(input);
      CHECK(target.fault(input) == "");
    }
  }
}

}  // namespace lamina::test
