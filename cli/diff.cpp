#include "cli/diff.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

namespace lamina::cli {

Arguments parse_diff(std::span<const char* const> words) {
  Arguments::Diff diff;
  std::vector<const char*> others;
  for (bool only_files = false; const char* word : words) {
    only_files = only_files || word == std::string_view("--");
    if (!only_files && word == std::string_view("--exit-code")) {
      diff.exit_code = true;
    } else {
      others.push_back(word);
    }
  }
  Arguments arguments = parse_arguments(others);
  if (arguments.action != Arguments::Action::draw) return arguments;
  if (arguments.inputs.size() != 2)
    throw std::invalid_argument("diff takes two files, OLD and NEW");

  // With a focus, the depth is that of the focus, as in every command.
  std::vector<Setting>& settings = arguments.reading.settings;
  if (std::ranges::count(settings, "focus", &Setting::name) == 0) {
    for (const Setting& setting : settings) {
      if (setting.name == "depth") diff.depth = std::stoi(setting.value);
    }
    std::erase_if(settings, [](const Setting& setting) { return setting.name == "depth"; });
  }
  arguments.diff = diff;
  return arguments;
}

}  // namespace lamina::cli
