// What a graph refers to outside itself: fonts, images and links. The last two are let in only as
// far as the caller trusts the graph.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/allowance.hpp"
#include "engine/warnings.hpp"
#include "lamina/read_options.hpp"
#include "render/image/image.hpp"

namespace lamina::engine {

class Resources {
 public:
  /// `image_path` is the graph's `imagepath`.
  Resources(const ReadOptions& options, std::string_view image_path, Allowance& allowance,
            Warnings& warnings);

  /// By the caller's measurer if there is one. Throws std::invalid_argument if that gives nonsense.
  render::TextMetrics measure(std::string_view text, const render::Font& font) const;

  /// Null, with a warning, if the image may not or cannot be read. Each file is read once.
  /// Throws InputError past the limits on images.
  std::shared_ptr<const render::Image> image(std::string_view name);

  /// `url`, or nothing and a warning if following it would run code.
  std::string vetted_url(std::string url);

  const Limits& limits() const { return options_.limits; }
  Allowance& allowance() { return allowance_; }
  Warnings& warnings() { return warnings_; }

  std::optional<double> wrap;  ///< The width past which plain text is broken.

 private:
  std::shared_ptr<const render::Image> load(const std::string& name);

  const ReadOptions& options_;
  Allowance& allowance_;
  Warnings& warnings_;
  std::vector<std::string> directories_;  ///< Each empty or ending in '/'.
  std::map<std::string, std::shared_ptr<const render::Image>, std::less<>> images_;
};

}  // namespace lamina::engine
