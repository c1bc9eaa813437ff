// Graphviz's shapes by name.
#include <algorithm>
#include <array>

#include "render/shape/figure.hpp"
#include "render/text/ascii.hpp"

namespace lamina::render {
namespace {

struct NamedShape {
  std::string_view name{};
  Shape shape{};
};

constexpr Shape with(Figure figure, Shape shape = {.sides = 4}) {
  shape.figure = static_cast<std::uint8_t>(figure);
  return shape;
}

constexpr auto catalogue = std::to_array<NamedShape>({
    {"box", {.sides = 4}},
    {"ellipse", {}},
    {"circle", {.regular = true}},
    {"plaintext", {.sides = 4, .peripheries = 0}},
    {"none", {.sides = 4, .peripheries = 0}},
    {"plain", with(Figure::plain, {.sides = 4, .peripheries = 0})},
    {"point", with(Figure::point, {.regular = true})},
    {"oval", {}},
    {"egg", {.distortion = -0.3}},
    {"doublecircle", {.peripheries = 2, .regular = true}},
    {"rect", {.sides = 4}},
    {"rectangle", {.sides = 4}},
    {"polygon", {.sides = 4}},
    {"square", {.sides = 4, .regular = true}},
    {"diamond", {.sides = 4, .orientation = 45}},
    {"trapezium", {.sides = 4, .distortion = -0.4}},
    {"invtrapezium", {.sides = 4, .orientation = 180, .distortion = -0.4}},
    {"parallelogram", {.sides = 4, .skew = 0.6}},
    {"triangle", {.sides = 3}},
    {"invtriangle", {.sides = 3, .orientation = 180}},
    {"house", {.sides = 5, .distortion = -0.64}},
    {"invhouse", {.sides = 5, .orientation = 180, .distortion = -0.64}},
    {"pentagon", {.sides = 5}},
    {"hexagon", {.sides = 6}},
    {"septagon", {.sides = 7}},
    {"octagon", {.sides = 8}},
    {"doubleoctagon", {.sides = 8, .peripheries = 2}},
    {"tripleoctagon", {.sides = 8, .peripheries = 3}},
    {"Mdiamond", with(Figure::marked, {.sides = 4, .orientation = 45})},
    {"Msquare", with(Figure::marked, {.sides = 4, .regular = true})},
    {"Mcircle", with(Figure::marked, {.regular = true})},
    {"star", with(Figure::star, {.sides = 10})},
    {"underline", with(Figure::underline)},
    {"cylinder", with(Figure::cylinder)},
    {"note", with(Figure::note)},
    {"tab", with(Figure::tab)},
    {"folder", with(Figure::folder)},
    {"box3d", with(Figure::box3d)},
    {"component", with(Figure::component)},
    {"signature", with(Figure::signature)},
    {"cds", with(Figure::cds)},
    {"rarrow", with(Figure::right_arrow)},
    {"larrow", with(Figure::left_arrow)},
    {"rpromoter", with(Figure::right_promoter)},
    {"lpromoter", with(Figure::left_promoter)},
    {"promoter", with(Figure::promoter)},
    {"terminator", with(Figure::terminator)},
    {"utr", with(Figure::utr)},
    {"primersite", with(Figure::primer_site)},
    {"restrictionsite", with(Figure::restriction_site)},
    {"fivepoverhang", with(Figure::five_overhang)},
    {"threepoverhang", with(Figure::three_overhang)},
    {"noverhang", with(Figure::no_overhang)},
    {"assembly", with(Figure::assembly)},
    {"insulator", with(Figure::insulator)},
    {"ribosite", with(Figure::ribosome_site)},
    {"rnastab", with(Figure::rna_stability)},
    {"proteasesite", with(Figure::protease_site)},
    {"proteinstab", with(Figure::protein_stability)},
});

}  // namespace

bool Shape::is_point() const { return figure_of(*this) == Figure::point; }
bool Shape::is_plain() const { return figure_of(*this) == Figure::plain; }

std::optional<Shape> find_shape(std::string_view name) {
  const auto found = std::ranges::find_if(catalogue, [&](const NamedShape& entry) {
    return entry.name.size() == name.size() && lower_case(entry.name) == lower_case(name);
  });
  if (found == catalogue.end()) return std::nullopt;
  return found->shape;
}

std::vector<std::string_view> shape_names() {
  std::vector<std::string_view> names(catalogue.size());
  std::ranges::transform(catalogue, names.begin(), &NamedShape::name);
  return names;
}

}  // namespace lamina::render
