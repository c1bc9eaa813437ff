#include "cli/arguments.hpp"

#include <algorithm>
#include <stdexcept>

#include "lamina/engine.hpp"

namespace lamina::cli {
namespace {

constexpr auto npos = std::string_view::npos;
using Action = Arguments::Action;

/// dot's `png:cairo:gd` also names a renderer. There is only one here, but clients expect -O to
/// call the file `.gd.cairo.png`.
Target target_for(std::string_view specification) {
  Target target{std::string(specification.substr(0, specification.find(':')))};
  require_format(target.format);
  for (std::size_t colon = 0; colon != npos; specification.remove_prefix(colon + 1)) {
    colon = specification.find(':');
    target.suffix = std::string(".").append(specification.substr(0, colon)).append(target.suffix);
  }
  return target;
}

bool is_format(std::string_view name) {
  return std::ranges::count(formats(), name, &Format::name) > 0;
}

Setting attribute_setting(std::string_view text) {
  const std::size_t equals = text.find('=');
  if (equals == 0) throw std::invalid_argument("an attribute needs a name before its '='");
  return {std::string(text.substr(0, equals)),
          std::string(equals == npos ? "true" : text.substr(equals + 1))};
}

class Parser {
 public:
  Parser(std::span<const char* const> words, Manner manner)
      : rest_(words), as_dot_(manner == Manner::dot) {
    arguments_.manner = manner;
    arguments_.reading.refuse_other_engines = as_dot_;
    if (as_dot_) arguments_.reading.fidelity = Fidelity::strict;
    arguments_.reading.allow_files = true;
    arguments_.reading.settings = {{"threads", "0"}};
  }

  Arguments parse() {
    bool only_files = false;
    while (!rest_.empty() && arguments_.action == Action::draw) {
      const std::string_view word = next();
      if (only_files || word == standard_stream || !word.starts_with('-')) {
        arguments_.inputs.emplace_back(word);
      } else if (word == "--") {
        only_files = true;
      } else if (word.starts_with("--")) {
        long_option(word);
      } else {
        short_option(word);
      }
    }
    if (arguments_.inputs.empty()) arguments_.inputs.emplace_back(standard_stream);
    pair_targets();
    return std::move(arguments_);
  }

 private:
  std::string_view next() {
    const std::string_view word = rest_.front();
    rest_ = rest_.subspan(1);
    return word;
  }

  std::string_view value_after(std::string_view flag) {
    if (rest_.empty()) throw std::invalid_argument(std::string(flag) + " needs a value");
    return next();
  }

  [[noreturn]] static void unknown(std::string_view word) {
    throw std::invalid_argument("unknown option '" + std::string(word) + "'");
  }

  void short_option(std::string_view word) {
    const auto value = [&] { return word.size() > 2 ? word.substr(2) : value_after(word); };
    ReadOptions& reading = arguments_.reading;
    switch (word[1]) {
      case 'T': return add_target(value());
      case 'o': return paths_.push_back(value());
      case 'G': return reading.graph_attributes.push_back(attribute_setting(value()));
      case 'N': return reading.node_attributes.push_back(attribute_setting(value()));
      case 'E': return reading.edge_attributes.push_back(attribute_setting(value()));
      case 'K': return require_layered(value());
      default: break;
    }
    if (word == "-O") {
      names_from_inputs_ = true;
    } else if (word[1] == 'q' && word.find_first_not_of("0123456789", 2) == npos) {
      arguments_.quiet = word != "-q0";
    } else if (word == "-y") {
      arguments_.writing.y_down = true;
    } else if (word == "-V") {
      arguments_.action = Action::short_version;
    } else if (word == "-h" || word == "-?") {
      arguments_.action = Action::help;
    } else if (as_dot_ && word[1] == 'l') {
      arguments_.warnings.push_back("the PostScript library '" + std::string(value()) +
                                    "' is not used");
    } else if (as_dot_ && word == "-c") {
      arguments_.action = Action::nothing;  // There are no plugins to register.
    } else if (!as_dot_ || !changes_no_layered_drawing(word)) {
      unknown(word);
    }
  }

  /// dot's verbose mode, and the flags that it takes on behalf of other engines.
  static bool changes_no_layered_drawing(std::string_view word) {
    return word[1] == 'L' || (std::string_view("vnsx").find(word[1]) != npos &&
                              word.find_first_not_of("0123456789.", 2) == npos);
  }

  void add_target(std::string_view specification) {
    const std::string format(specification.substr(0, specification.find(':')));
    if (as_dot_ && !is_format(format)) {
      // Clients learn what dot can write from these words, in answer to -T?.
      std::string message = "Format: \"" + format + "\" not recognized. Use one of:";
      for (const Format& known : formats()) message.append(" ").append(known.name);
      throw std::invalid_argument(message);
    }
    arguments_.targets.push_back(target_for(specification));
  }

  static void require_layered(std::string_view engine) {
    if (engine == "dot") return;
    throw std::invalid_argument("the layout engine '" + std::string(engine) +
                                "' is not available: lamina draws in layers only, as -Kdot");
  }

  void long_option(std::string_view word) {
    const std::string_view flag = word.substr(0, word.find('='));
    const auto take_value = [&] {
      return flag == word ? value_after(flag) : word.substr(flag.size() + 1);
    };
    if (const auto option = find_option(flag.substr(2))) {
      const std::string_view value = option->value.empty() && flag == word ? "true" : take_value();
      require_option(option->name, value);
      arguments_.reading.settings.push_back({std::string(option->name), std::string(value)});
    } else if (constexpr std::string_view prefix = "--limit-"; flag.starts_with(prefix)) {
      set_limit(arguments_.reading.limits, flag.substr(prefix.size()), take_value());
    } else if (flag == "--like") {
      arguments_.like = take_value();
    } else if (word == "--no-files") {
      arguments_.reading.allow_files = false;
    } else if (word == "--allow-script-links") {
      arguments_.reading.allow_script_links = true;
    } else if (word == "--help") {
      arguments_.action = Action::help;
    } else if (word == "--version") {
      arguments_.action = Action::version;
    } else {
      unknown(word);
    }
  }

  Target target_named_by(std::string_view path) {
    const std::string extension = extension_of(path);
    if (is_format(extension)) return target_for(extension);
    if (!extension.empty()) {
      arguments_.warnings.push_back("there is no format '" + extension + "', so '" +
                                    std::string(path) + "' is written as SVG");
    }
    return target_for("svg");
  }

  void pair_targets() {
    std::vector<Target>& targets = arguments_.targets;
    if (as_dot_ && names_from_inputs_) paths_.clear();
    while (targets.size() < paths_.size()) {
      targets.push_back(as_dot_ ? target_for("dot") : target_named_by(paths_[targets.size()]));
    }
    if (targets.empty()) targets.push_back(target_for(as_dot_ ? "dot" : "svg"));
    for (std::size_t i = 0; i < targets.size(); ++i) {
      if (i < paths_.size()) {
        targets[i].path.emplace(paths_[i]);
      } else if (!names_from_inputs_) {
        targets[i].path.emplace(standard_stream);
      }
    }
  }

  std::span<const char* const> rest_;
  bool as_dot_;
  Arguments arguments_;
  std::vector<std::string_view> paths_;
  bool names_from_inputs_ = false;
};

}  // namespace

std::optional<OptionInfo> find_option(std::string_view name) {
  for (const OptionInfo& option : known_options()) {
    if (option.name == name) return option;
  }
  return std::nullopt;
}

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  if (dot == npos || path[dot] == '/') return {};
  std::string extension(path.substr(dot + 1));
  for (char& c : extension) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return extension;
}

Manner manner_of(std::string_view program) {
  return program.substr(program.rfind('/') + 1) == "dot" ? Manner::dot : Manner::lamina;
}

Arguments parse_arguments(std::span<const char* const> words, Manner manner) {
  return Parser(words, manner).parse();
}

}  // namespace lamina::cli
