// What fontconfig answers to a request, and what that answer depends on.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "render/text/font_name.hpp"

namespace lamina::render {

struct FontMatch {
  std::string family{};
  std::string file{};
  int index = 0;  ///< Of the face in its file.
  bool fixed_pitch = false;
};

/// Nothing on a machine without fonts. The first call reads fontconfig's whole configuration.
std::optional<FontMatch> match_font(const FontRequest& request);

/// fontconfig's version, and the environment variables that it reads.
std::string font_environment();

/// The files and folders that hold fonts or configuration, or would if they existed.
std::vector<std::string> font_places();

}  // namespace lamina::render
