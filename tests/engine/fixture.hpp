// What the engine's tests share.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "engine/diagram/model.hpp"
#include "engine/dot/reader.hpp"

namespace lamina::engine {

using Strings = std::vector<std::string>;

inline std::string repeated(std::string_view text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// True if there is one warning, and it holds `part`.
inline bool warns_once(const Strings& warnings, std::string_view part) {
  return warnings.size() == 1 && has(warnings.front(), part);
}

inline std::shared_ptr<const Model> model_of(std::string_view text,
                                             const ReadOptions& options = {}) {
  Warnings warnings;
  Allowance allowance(options.limits);
  auto model =
      build_model(*dot::Reader(text, options, warnings).next(), options, allowance, warnings);
  model->warnings = warnings.take();
  return model;
}

template <class Kind>
std::vector<Kind> marks_of(const Label& label) {
  std::vector<Kind> found;
  for (const Mark& mark : label.marks) {
    if (const Kind* one = std::get_if<Kind>(&mark)) found.push_back(*one);
  }
  return found;
}

inline Strings texts_of(const Label& label) {
  Strings texts;
  for (const TextMark& mark : marks_of<TextMark>(label)) texts.push_back(mark.text);
  return texts;
}

}  // namespace lamina::engine
