// Recognises image files and reads their sizes, without decoding them.
#include "render/image/image.hpp"

#include <expat.h>

#include <algorithm>
#include <array>
#include <climits>
#include <numeric>
#include <optional>

#include "render/system/import.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

/// As in dot and CSS, there are 96 pixels to the inch.
constexpr double points_per_pixel = 0.75;

std::size_t big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

Size pixel_size(std::string_view width, std::string_view height) {
  return {static_cast<double>(big_endian(width)) * points_per_pixel,
          static_cast<double>(big_endian(height)) * points_per_pixel};
}

Size png_size(std::string_view bytes) {
  if (bytes.size() < 24 || bytes.substr(12, 4) != "IHDR") return {};
  return pixel_size(bytes.substr(16, 4), bytes.substr(20, 4));
}

Size jpeg_size(std::string_view bytes) {
  // A segment is 0xff, a marker, and a length that counts itself. The size is in the frame's.
  for (std::size_t at = 2; at + 9 <= bytes.size() && bytes[at] == '\xff';) {
    const auto marker = static_cast<unsigned char>(bytes[at + 1]);
    const bool frame = marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
    if (frame) return pixel_size(bytes.substr(at + 7, 2), bytes.substr(at + 5, 2));
    at += marker == 0xff ? 1 : 2 + big_endian(bytes.substr(at + 2, 2));
  }
  return {};
}

/// An absolute CSS length in points, or 0.
double to_points(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 8> units{{{"", points_per_pixel},
                                                                      {"px", points_per_pixel},
                                                                      {"pt", 1},
                                                                      {"pc", 12},
                                                                      {"em", 12},
                                                                      {"in", 72},
                                                                      {"cm", 72 / 2.54},
                                                                      {"mm", 72 / 25.4}}};
  text = trim(text);
  const double number = take_number(text).value_or(0);
  for (const auto& [name, points] : units) {
    if (text == name) return number * points;
  }
  return 0;
}

/// From the root element's attributes: names and values by turns, up to a null.
Size svg_root_size(const char** attributes) {
  Size size;
  Size view;
  for (; *attributes != nullptr; attributes += 2) {
    const std::string_view name = attributes[0];
    if (name == "width") size.width = to_points(attributes[1]);
    if (name == "height") size.height = to_points(attributes[1]);
    if (name != "viewBox") continue;
    const std::vector<std::string_view> numbers = split(attributes[1], ", ");
    if (numbers.size() == 4) view = {to_points(numbers[2]), to_points(numbers[3])};
  }
  if (size.width > 0 && size.height > 0) return size;
  // What browsers give an image that states no size.
  if (view.width <= 0 || view.height <= 0) view = {300 * points_per_pixel, 150 * points_per_pixel};
  const double scale = size.width > 0    ? size.width / view.width
                       : size.height > 0 ? size.height / view.height
                                         : 1;
  return {view.width * scale, view.height * scale};
}

/// Expat knows few encodings, but a size is written in ASCII, so any other can pass for Latin-1.
int as_latin(void* /*data*/, const char* /*name*/, XML_Encoding* encoding) {
  std::iota(std::begin(encoding->map), std::end(encoding->map), 0);
  return XML_STATUS_OK;
}

Size svg_size(std::string_view bytes) {
  struct Reading {
    Owned<XML_ParserStruct, XML_ParserFree> parser{XML_ParserCreate(nullptr)};
    Size size{};
  } reading;
  XML_SetUserData(reading.parser.get(), &reading);
  XML_SetUnknownEncodingHandler(reading.parser.get(), as_latin, nullptr);
  XML_SetStartElementHandler(reading.parser.get(),
                             [](void* data, const char* name, const char** attributes) {
                               auto& state = *static_cast<Reading*>(data);
                               const std::string_view element = name;
                               if (element == "svg" || element.ends_with(":svg"))
                                 state.size = svg_root_size(attributes);
                               XML_StopParser(state.parser.get(), XML_FALSE);
                             });
  const auto length = static_cast<int>(std::min<std::size_t>(bytes.size(), INT_MAX));
  XML_Parse(reading.parser.get(), bytes.data(), length, XML_TRUE);
  return reading.size;
}

}  // namespace

std::shared_ptr<const Image> make_image(std::string name, std::string bytes) {
  const ImageFormat format = bytes.starts_with("\x89PNG\r\n\x1a\n") ? ImageFormat::png
                             : bytes.starts_with("\xff\xd8")        ? ImageFormat::jpeg
                                                                    : ImageFormat::svg;
  const Size size = format == ImageFormat::png    ? png_size(bytes)
                    : format == ImageFormat::jpeg ? jpeg_size(bytes)
                                                  : svg_size(bytes);
  const double area = size.width * size.height;
  if (area <= 0 || !std::isfinite(area)) return nullptr;
  return std::make_shared<const Image>(Image{std::move(name), format, size, std::move(bytes)});
}

}  // namespace lamina::render
