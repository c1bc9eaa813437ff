#include "render/text/font_cache.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <utility>

namespace lamina::render {
namespace {

constexpr std::string_view cache_format = "lamina fonts 1";
constexpr std::int64_t cache_seconds = 30;
constexpr std::size_t most_cache_bytes = 1 << 16;

std::string stamp_of(const std::string& place) {
  std::error_code error;
  const auto changed = std::filesystem::last_write_time(place, error);
  return error ? "" : std::to_string(static_cast<std::int64_t>(changed.time_since_epoch().count()));
}

std::string key_of(const FontRequest& request) {
  std::string key = std::to_string(request.weight) + (request.italic ? "i" : "") +
                    (request.condensed ? "c" : "") + ' ' + request.generic;
  for (const std::string& family : request.families) key.append("\n").append(family);
  return key;
}

/// The file is a run of fields, each ended by a zero byte.
class CacheFields {
 public:
  explicit CacheFields(std::string_view text) : rest_(text) {}

  /// Empty past the end.
  std::string text() {
    const std::string_view field = rest_.substr(0, rest_.find('\0'));
    rest_.remove_prefix(std::min(field.size() + 1, rest_.size()));
    return std::string(field);
  }

  template <class Integer>
  Integer number() {
    const std::string digits = text();
    Integer value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
  }

 private:
  std::string_view rest_;
};

std::string cached_bytes(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  if (file < 0) return {};
  struct stat status {};
  fstat(file, &status);
  std::string bytes(std::min<std::size_t>(status.st_size, most_cache_bytes), '\0');
  bytes.resize(std::max<ssize_t>(read(file, bytes.data(), bytes.size()), 0));
  close(file);
  return bytes;
}

/// Other runs see the old bytes or the new. The two folders above the file are made if need be.
void replace_cache(const std::filesystem::path& path, std::string_view bytes) {
  mkdir(path.parent_path().parent_path().c_str(), S_IRWXU);
  mkdir(path.parent_path().c_str(), S_IRWXU);
  std::string temporary = path.string() + "-XXXXXX";
  const int file = mkstemp(temporary.data());
  if (file < 0) return;
  const bool written = write(file, bytes.data(), bytes.size()) == std::ssize(bytes);
  if (close(file) != 0 || !written || std::rename(temporary.c_str(), path.c_str()) != 0) {
    unlink(temporary.c_str());
  }
}

}  // namespace

FontCache::FontCache(std::string path) : path_(std::move(path)) {
  if (path_.empty() || read(cached_bytes(path_))) return;
  stamps_.clear();
  matches_.clear();
}

std::optional<FontMatch> FontCache::match(const FontRequest& request) {
  if (path_.empty()) return match_font(request);
  const std::string key = key_of(request);
  if (const auto known = matches_.find(key);
      known != matches_.end() && access(known->second.file.c_str(), R_OK) == 0) {
    return known->second;
  }
  std::optional<FontMatch> found = match_font(request);
  constexpr std::size_t most_matches = 100;
  if (!found || matches_.size() >= most_matches) return found;
  if (stamps_.empty()) {
    made_ = std::time(nullptr);
    for (const std::string& place : font_places()) stamps_[place] = stamp_of(place);
  }
  matches_[key] = *found;
  write();
  return found;
}

bool FontCache::read(std::string_view text) {
  CacheFields fields(text);
  if (fields.text() != cache_format || fields.text() != font_environment()) return false;
  made_ = fields.number<std::int64_t>();
  const std::int64_t now = std::time(nullptr);
  if (made_ > now || made_ <= now - cache_seconds) return false;
  for (std::string place = fields.text(); !place.empty(); place = fields.text()) {
    if ((stamps_[place] = fields.text()) != stamp_of(place)) return false;
  }
  for (std::string key = fields.text(); !key.empty(); key = fields.text()) {
    matches_[key] = {fields.text(), fields.text(), fields.number<int>(), fields.number<int>() != 0};
  }
  return fields.text() == cache_format;
}

void FontCache::write() const {
  std::string bytes;
  const auto add = [&](const auto&... fields) { (bytes.append(fields).push_back('\0'), ...); };
  add(cache_format, font_environment(), std::to_string(made_));
  for (const auto& [place, stamp] : stamps_) {
    if (!place.empty()) add(place, stamp);
  }
  add("");
  for (const auto& [key, match] : matches_) {
    add(key, match.family, match.file, std::to_string(match.index), match.fixed_pitch ? "1" : "0");
  }
  add("", cache_format);
  if (bytes.size() <= most_cache_bytes) replace_cache(path_, bytes);
}

}  // namespace lamina::render
