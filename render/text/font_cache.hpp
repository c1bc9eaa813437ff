// fontconfig's answers, kept in a file from one run to the next. Reading its configuration takes
// longer than all else that a small graph needs, and tools start thousands of runs.
//
// The file is trusted while no font folder, configuration file or variable has changed, and only
// for as long as fontconfig itself goes without a look for changes. One that cannot be read or
// written costs only time.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "render/text/font_match.hpp"

namespace lamina::render {

class FontCache {
 public:
  /// With no path, nothing is kept.
  explicit FontCache(std::string path = {});

  /// As `match_font`.
  std::optional<FontMatch> match(const FontRequest& request);

 private:
  /// False unless the text is whole and still holds.
  bool read(std::string_view text);
  void write() const;

  std::string path_;
  std::int64_t made_ = 0;                      ///< In seconds.
  std::map<std::string, std::string> stamps_;  ///< Of each of the `font_places`.
  std::map<std::string, FontMatch> matches_;
};

}  // namespace lamina::render
