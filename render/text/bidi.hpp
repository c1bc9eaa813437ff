// The order in which the differently styled spans of a line are shown, by Unicode's bidirectional
// algorithm. A line takes its direction from its first letter.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#pragma GCC visibility push(default)
namespace lamina::render {

/// A part of one span that runs in one direction, and does so also when it is drawn alone.
struct DirectedRun {
  std::size_t span = 0;
  std::string text{};
};

/// The runs of a line from left to right. Empty if the spans can be drawn as they are.
std::vector<DirectedRun> visual_order(std::span<const std::string_view> spans);

}  // namespace lamina::render
#pragma GCC visibility pop
