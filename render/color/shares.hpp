#pragma once

#include <vector>

#include "render/color/color.hpp"

namespace lamina::render {

/// The stretch, within 0 to 1, that one colour of a list covers.
struct Band {
  Color color{};
  double from = 0;
  double to = 0;
};

/// Divides the whole among the colours, leaving out those that get nothing. Colours without a share
/// divide what the others leave; if there are none, the last colour takes it.
std::vector<Band> bands_of(const ColorList& colors);

/// Whether any colour was given a share.
bool has_shares(const ColorList& colors);

}  // namespace lamina::render
