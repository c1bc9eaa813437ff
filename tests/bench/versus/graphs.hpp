// Seeded DOT graphs of the kinds that tools write.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace lamina::bench {

struct Family {
  std::string_view name;
  std::string (*generate)(int nodes);
};

extern const std::array<Family, 4> families;

}  // namespace lamina::bench
