#include "cli/compare.hpp"

#include <algorithm>
#include <stdexcept>

namespace lamina::cli {
namespace {

std::string shell_word(std::string_view word) {
  constexpr std::string_view harmless =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=@_";
  if (!word.empty() && word.find_first_not_of(harmless) == std::string_view::npos) {
    return std::string(word);
  }
  std::string quoted = "'";
  for (const char c : word) c == '\'' ? quoted += "'\\''" : quoted += c;
  return quoted + '\'';
}

/// The input, and every flag that shapes its drawing.
std::string drawing_command(const Arguments& arguments) {
  std::string command = "lamina";
  const auto add = [&](const std::string& word) { command.append(" ").append(shell_word(word)); };
  const auto add_attributes = [&](const char* flag, const std::vector<Setting>& settings) {
    for (const Setting& setting : settings) add(flag + setting.name + '=' + setting.value);
  };
  const std::string& input = arguments.inputs.front();
  if (input != standard_stream) {
    add(input.starts_with('-') || input == "compare" || input == "diff" ? "./" + input : input);
  }
  add_attributes("-G", arguments.reading.graph_attributes);
  add_attributes("-N", arguments.reading.node_attributes);
  add_attributes("-E", arguments.reading.edge_attributes);
  if (!arguments.reading.allow_files) add("--no-files");
  if (arguments.reading.allow_script_links) add("--allow-script-links");
  for (const auto& [name, value] : arguments.reading.settings) {
    if (name == "threads") continue;
    const std::string flag = "--" + name;
    if (const auto option = find_option(name); option && option->value.empty()) {
      add(value == "true" ? flag : std::string(flag).append("=").append(value));
    } else {
      add(flag);
      add(value);
    }
  }
  return command;
}

void add_choices(ComparisonOptions& wanted, std::string_view option, std::string_view list) {
  for (std::size_t comma = 0; comma != std::string_view::npos; list.remove_prefix(comma + 1)) {
    comma = list.find(',');
    Options chosen;
    set_option(chosen, option, list.substr(0, comma));
    if (option == "layering") wanted.layerings.push_back(chosen.layering);
    if (option == "ordering") wanted.orderings.push_back(chosen.ordering);
    if (option == "width") wanted.widths.push_back(chosen.width);
    if (option == "means") wanted.means.push_back(chosen.means);
  }
}

Target comparison_target(const std::string& format) {
  std::string names;
  for (const Format& known : Comparison::formats()) {
    if (known.name == format) return {format, '.' + format};
    names.append(names.empty() ? "" : ", ").append(known.name);
  }
  throw std::invalid_argument("a comparison has no format '" + format + "'; use one of " + names);
}

/// The flags that mean something else in a comparison, and the words that are left.
struct ComparisonFlags {
  ComparisonOptions wanted{};
  std::vector<Target> targets{};
  std::vector<std::string> paths{};
  std::vector<const char*> others{};
};

ComparisonFlags sift(std::span<const char* const> words) {
  ComparisonFlags flags;
  auto next = words.begin();
  while (next != words.end() && std::string_view(*next) != "--") {
    const std::string_view word = *next++;
    const bool is_long = word.starts_with("--");
    const std::string_view flag = word.substr(0, is_long ? word.find('=') : 2);
    const auto value = [&]() -> std::string {
      if (flag != word) return std::string(word.substr(flag.size() + (is_long ? 1 : 0)));
      if (next == words.end()) throw std::invalid_argument(std::string(flag) + " needs a value");
      return *next++;
    };
    if (flag == "--layering" || flag == "--ordering" || flag == "--width" || flag == "--means") {
      add_choices(flags.wanted, flag.substr(2), value());
    } else if (flag == "-T") {
      flags.targets.push_back(comparison_target(value()));
    } else if (flag == "-o") {
      flags.paths.push_back(value());
    } else {
      flags.others.push_back(*(next - 1));
    }
  }
  flags.others.insert(flags.others.end(), next, words.end());
  return flags;
}

}  // namespace

Arguments parse_comparison(std::span<const char* const> words) {
  auto [wanted, targets, paths, others] = sift(words);
  Arguments arguments = parse_arguments(others);
  if (arguments.inputs.size() > 1) throw std::invalid_argument("compare takes one file");
  if (arguments.like) throw std::invalid_argument("compare draws afresh, and takes no --like");

  while (targets.size() < paths.size()) {
    const std::string extension = extension_of(paths[targets.size()]);
    targets.push_back(comparison_target(extension.empty() ? "txt" : extension));
  }
  if (targets.empty()) targets.push_back(comparison_target("txt"));
  for (std::size_t index = 0; index < targets.size(); ++index) {
    targets[index].path = index < paths.size() ? paths[index] : arguments.targets.front().path;
  }
  arguments.targets = std::move(targets);

  const std::string& input = arguments.inputs.front();
  if (input != standard_stream) wanted.title = input.substr(input.rfind('/') + 1);
  wanted.command = drawing_command(arguments);
  arguments.comparison = std::move(wanted);
  return arguments;
}

}  // namespace lamina::cli
