#include "engine/options/fitting.hpp"

#include <array>
#include <utility>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

constexpr std::array<std::pair<std::string_view, lamina::Size>, 4> named_pages{
    {{"a4", {595, 842}},
     {"a4-landscape", {842, 595}},
     {"letter", {612, 792}},
     {"slide", {960, 540}}}};

constexpr std::array<std::pair<std::string_view, bool Means::*>, 4> named_means{
    {{"pack", &Means::pack},
     {"stack", &Means::stack},
     {"narrow", &Means::narrow},
     {"fold", &Means::fold}}};

}  // namespace

lamina::Size read_box(OptionValue value) {
  for (const auto& [name, size] : named_pages) {
    if (same_ignoring_case(value.text, name)) return size;
  }
  return value.pair('x', "WIDTHxHEIGHT in points, a4, a4-landscape, letter or slide");
}

Means read_means(OptionValue value) {
  Means means;
  for (const std::string_view word : split(value.text, "+,")) {
    bool known = word == "none";
    for (const auto& [name, member] : named_means) {
      if (word == name || word == "all") known = means.*member = true;
    }
    if (!known) value.reject("all, none, or some of pack+stack+narrow+fold");
  }
  return means;
}

std::vector<std::string_view> names_of(Means means) {
  std::vector<std::string_view> names;
  for (const auto& [name, member] : named_means) {
    if (means.*member) names.push_back(name);
  }
  return names;
}

std::string text_of(Means means) {
  const std::vector<std::string_view> names = names_of(means);
  if (names.size() == named_means.size()) return "all";
  std::string text;
  for (const std::string_view name : names) text.append(text.empty() ? "" : "+").append(name);
  return text.empty() ? "none" : text;
}

}  // namespace lamina::engine
