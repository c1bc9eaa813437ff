#include "engine/compare/collage.hpp"

#include <utility>

namespace lamina::engine {
namespace {

std::string data_url(const render::Image& image) {
  constexpr std::string_view digits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string url = image.format == render::ImageFormat::png    ? "data:image/png;base64,"
                    : image.format == render::ImageFormat::jpeg ? "data:image/jpeg;base64,"
                                                                : "data:image/svg+xml;base64,";
  for (std::size_t at = 0; at < image.bytes.size(); at += 3) {
    const std::string_view bytes = std::string_view(image.bytes).substr(at, 3);
    unsigned bits = 0;
    for (const char byte : bytes) bits = bits << 8 | static_cast<unsigned char>(byte);
    bits <<= 8 * (3 - bytes.size());
    for (std::size_t digit = 0; digit < 4; ++digit) {
      url += digit <= bytes.size() ? digits[bits >> (18 - 6 * digit) & 63] : '=';
    }
  }
  return url;
}

render::Link without_id(render::Link link) {
  link.id.clear();
  return link;
}

}  // namespace

std::array<Point, 4> corners_of(Rect area) {
  const Point from = area.top_left();
  const Point to = area.bottom_right();
  return {from, {to.x, from.y}, to, {from.x, to.y}};
}

void Collage::paste(const render::Scene& from, std::size_t group, Point shift, render::Group as) {
  const render::Link* link = from.group_link(group);
  scene.begin_group(std::move(as), link ? without_id(*link) : render::Link());
  for (const render::Operation& operation : from.operations(group))
    paste_restyled(from, operation, {}, shift);
}

void Collage::paste_background(const render::Scene& from, Point shift, Rect area) {
  scene.add_polygon(corners_of(area),
                    {{render::transparent}, moved(from, from.page.background, shift)});
}

void Collage::paste_restyled(const render::Scene& from, std::size_t group,
                             const Restyling& restyling) {
  for (const render::Operation& operation : from.operations(group))
    paste_restyled(from, operation, restyling);
}

void Collage::paste_restyled(const render::Scene& from, const render::Operation& operation,
                             const Restyling& restyling, Point shift) {
  using Kind = render::Operation::Kind;
  const auto rect = [&] {
    const Rect bounds = from.rect(operation);
    return Rect{bounds.centre + shift, bounds.size};
  };
  const auto points = [&] {
    std::vector<Point> shifted;
    for (const Point point : from.points(operation)) shifted.push_back(point + shift);
    return shifted;
  };
  const auto paint = [&] {
    render::Paint own = from.paint(operation);
    if (restyling.paint) own = restyling.paint(own, operation.role);
    return render::Paint{own.pen, moved(from, own.fill, shift)};
  };
  scene.set_role(operation.role);
  switch (operation.kind) {
    case Kind::ellipse: return scene.add_ellipse(rect(), paint());
    case Kind::polygon: return scene.add_polygon(points(), paint());
    case Kind::polyline: return scene.add_polyline(points(), paint().pen);
    case Kind::bezier: return scene.add_bezier(points(), paint());
    case Kind::image: return scene.add_image(rect(), embedded(from.image(operation)));
    case Kind::begin_link: return scene.begin_link(rect(), without_id(from.link(operation)));
    case Kind::end_link: return scene.end_link();
    case Kind::text:
      render::TextRun run = from.text(operation);
      run.position = run.position + shift;
      const render::TextStyle& style = from.text_style(operation);
      return scene.add_text(run, restyling.text ? restyling.text(style) : style);
  }
}

render::Fill Collage::moved(const render::Scene& from, render::Fill fill, Point shift) {
  if (fill.kind != render::Fill::Kind::gradient) return fill;
  render::Gradient gradient = from.gradient(fill);
  gradient.start = gradient.start + shift;
  gradient.end = gradient.end + shift;
  return scene.add_gradient(gradient);
}

std::shared_ptr<const render::Image> Collage::embedded(const render::Image& image) {
  std::shared_ptr<const render::Image>& copy = images_[&image];
  if (!copy) {
    copy = std::make_shared<const render::Image>(
        render::Image{data_url(image), image.format, image.size, image.bytes});
  }
  return copy;
}

}  // namespace lamina::engine
