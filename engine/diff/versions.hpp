// What a Difference holds, and the forms that it is written in.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/diff/merger.hpp"

namespace lamina::engine {

struct Versions {
  std::vector<Change> changes{};
  ChangeIndex index{};
  std::vector<std::string> warnings{};
  DifferenceOptions options{};
  std::shared_ptr<const Picture> before{};
  std::shared_ptr<const Model> after{};
  std::unique_ptr<const Picture> merged{};

  /// The place among the changes of what a group of the merged picture draws, or `none`.
  int change_of(const Model& model, const render::Group& group) const;
};

/// Mutes what is unchanged, marks the rest, and adds the legend. It refers to `versions`.
Overpaint marks_for(const Versions& versions);

/// `before` and `after` are the versions by themselves, between which the page moves.
Output write_difference_page(const Versions& versions, const Picture& before, const Picture& after);

}  // namespace lamina::engine
