#include "engine/resources.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <optional>
#include <stdexcept>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

constexpr double pixels_per_point = 96.0 / 72;
constexpr double longest_image_side = 10'000 * 72;  // As for any node.

/// Devices and pipes might never end, so only regular files count.
std::optional<std::size_t> file_size(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

std::optional<std::string> read_file(const std::string& path, std::size_t size) {
  std::FILE* file = std::fopen(path.c_str(), "rb");
  if (!file) return std::nullopt;
  std::string bytes(size, '\0');
  bytes.resize(std::fread(bytes.data(), 1, size, file));
  std::fclose(file);
  return bytes;
}

bool runs_code(std::string_view url) {
  const std::size_t colon = url.find(':');
  if (colon == std::string_view::npos) return false;
  std::string scheme;
  for (const char c : url.substr(0, colon)) {
    // Browsers skip blanks and control characters here.
    if (static_cast<unsigned char>(c) > ' ') scheme += to_lower(c);
  }
  return scheme == "javascript" || scheme == "vbscript" || scheme == "livescript" ||
         scheme == "data";
}

}  // namespace

Resources::Resources(const ReadOptions& options, std::string_view image_path, Allowance& allowance,
                     Warnings& warnings)
    : options_(options), allowance_(allowance), warnings_(warnings) {
  for (const std::string_view directory : split(image_path, ":;")) {
    directories_.push_back(std::string(directory) + '/');
  }
  directories_.emplace_back();
  if (!options.directory.empty()) directories_.push_back(options.directory + '/');
}

render::TextMetrics Resources::measure(std::string_view text, const render::Font& font) const {
  if (!options_.measure_text) return render::measure_text(text, font);
  const render::TextMetrics metrics = options_.measure_text(text, font);
  const auto check = [&](double value, double most, const char* fault) {
    if (value >= 0 && value <= most) return;
    throw std::invalid_argument("the text measurer gives " + in_quotes(text) + fault);
  };
  check(metrics.width, 1e9, " a width that is not between 0 and 10^9");
  check(metrics.height, 1e9, " a height that is not between 0 and 10^9");
  check(metrics.ascent, metrics.height, " an ascent that is not between 0 and its height");
  return metrics;
}

std::shared_ptr<const render::Image> Resources::image(std::string_view name) {
  if (name.empty()) return nullptr;
  auto found = images_.find(name);
  if (found == images_.end()) found = images_.emplace(name, load(std::string(name))).first;
  return found->second;
}

std::shared_ptr<const render::Image> Resources::load(const std::string& name) {
  const auto fail = [&](const std::string& cause) {
    warnings_.add("image " + in_quotes(name) + " is left out: " + cause);
    return nullptr;
  };
  if (!options_.allow_files) return fail("reading files is not allowed");
  for (const std::string& directory : directories_) {
    const std::string path = name.starts_with('/') ? name : directory + name;
    const auto size = file_size(path);
    if (!size) continue;
    allowance_.spend(&Limits::image_bytes, static_cast<std::int64_t>(*size));
    auto bytes = read_file(path, *size);
    if (!bytes) return fail("it cannot be read");
    auto image = render::make_image(name, std::move(*bytes));
    if (!image) return fail("it is not a PNG, JPEG or SVG picture");
    const auto [width, height] = image->size;
    if (std::max(width, height) > longest_image_side) {
      return fail("a side is past the limit of 10000 inches");
    }
    if (image->format != render::ImageFormat::svg) {
      allowance_.spend(&Limits::image_pixels, std::llround(width * pixels_per_point),
                       std::llround(height * pixels_per_point));
    }
    return image;
  }
  return fail("there is no such file");
}

std::string Resources::vetted_url(std::string url) {
  if (options_.allow_script_links || !runs_code(url)) return url;
  warnings_.add("the link " + in_quotes(url) + " could run code and is dropped");
  return {};
}

}  // namespace lamina::engine
