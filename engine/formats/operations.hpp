// A picture as xdot's drawing operations, which -Txdot spells as text and -Tjson as objects.
#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "engine/formats/attachments.hpp"

namespace lamina::engine {

inline constexpr std::string_view xdot_version = "1.7";

/// Takes operations in the chart's coordinates. `code` is xdot's letter for the operation.
class OperationSink {
 public:
  virtual ~OperationSink() = default;

  /// `key` is `_draw_`, `_ldraw_` or one of their kin.
  virtual void begin_list(std::string_view key) = 0;
  virtual void end_list() = 0;

  virtual void style(std::string_view style) = 0;
  virtual void color(char code, render::Color color) = 0;
  virtual void gradient(const render::Gradient& fill) = 0;
  virtual void ellipse(char code, Rect bounds) = 0;
  virtual void path(char code, std::span<const Point> points) = 0;
  virtual void font(const render::Font& font) = 0;
  virtual void font_flags(int flags) = 0;
  virtual void text(const render::TextRun& run) = 0;
  virtual void image(Point corner, Size size, std::string_view name) = 0;
};

class Operations {
 public:
  explicit Operations(const Chart& chart);

  /// Sends the lists that draw one object, of which an invisible one has none. The graph's own
  /// are given the page's background.
  void send(render::GroupKind kind, int source, OperationSink& sink) const;

 private:
  Chart chart_;
  std::array<std::vector<int>, 4> groups_;  ///< The scene's group, by kind and source.
};

}  // namespace lamina::engine
