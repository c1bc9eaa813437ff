#include "cli/run.hpp"

#include <algorithm>
#include <cstdio>
#include <map>
#include <new>
#include <system_error>

#include "cli/files.hpp"
#include "cli/progress.hpp"
#include "lamina/engine.hpp"

namespace lamina::cli {
namespace {

struct Delivery {
  std::string path{};
  std::string bytes{};
};

std::string directory_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? std::string() : path.substr(0, slash + 1);
}

/// As dot names them: a.gv.svg, a.gv.2.svg and so on.
std::string name_beside(const std::string& input, std::size_t graph, const Target& target) {
  return (input == standard_stream ? "noname.gv" : input) +
         (graph == 0 ? "" : '.' + std::to_string(graph + 1)) + target.suffix;
}

class Run {
 public:
  explicit Run(const Arguments& arguments) : arguments_(arguments) {}

  bool draw_all() {
    for (const std::string& warning : arguments_.warnings) warn("lamina", warning);
    for (const std::string& input : arguments_.inputs) draw_input(input);
    return succeeded_;
  }

 private:
  void warn(std::string_view place, std::string_view text) const {
    if (!arguments_.quiet) report(place, "warning", text);
  }

  void fail(std::string_view place, std::string_view cause) {
    report(place, "error", cause);
    succeeded_ = false;
  }

  /// Two pictures in one file would spoil it. As in dot, it gets the first, and standard output
  /// the rest.
  void deliver(Delivery file) {
    const bool named = std::ranges::count(arguments_.targets, file.path, &Target::path) > 0;
    const int earlier = named && !is_stream(file.path) ? uses_[file.path]++ : 0;
    if (earlier == 1) {
      warn(file.path,
           "holds only the first graph, and the rest go to standard output; -O gives each a file");
    }
    if (earlier > 0) file.path = std::string(standard_stream);
    try {
      write_file(file.path, file.bytes);
    } catch (const std::system_error& error) {
      fail(file.path == standard_stream ? "<stdout>" : file.path, error.what());
    }
  }

  std::vector<Delivery> draw_graphs(const std::string& input, std::vector<std::string>& warnings) {
    const auto note = [&](const std::vector<std::string>& more) {
      warnings.insert(warnings.end(), more.begin(), more.end());
    };
    const std::string text = read_file(input, arguments_.reading.limits.input_bytes);
    Progress progress(!arguments_.quiet);
    progress.show("reading");
    ReadOptions reading = arguments_.reading;
    reading.directory = directory_of(input);
    const std::vector<Diagram> diagrams = read_dot(text, reading);

    std::vector<Delivery> files;
    for (std::size_t graph = 0; graph < diagrams.size(); ++graph) {
      note(diagrams[graph].warnings());
      Options options = diagrams[graph].options();
      const auto write_targets = [&](const auto& drawing, const auto&... how) {
        progress.show("writing");
        for (const Target& target : arguments_.targets) {
          Output output = drawing.write(target.format, how...);
          note(output.warnings);
          files.push_back(
              {target.path.value_or(name_beside(input, graph, target)), std::move(output.bytes)});
        }
      };
      if (arguments_.comparison) {
        if (diagrams.size() > 1) note({"only the first graph is compared"});
        progress.show("comparing");
        const Comparison comparison(diagrams[graph], options, *arguments_.comparison);
        note(comparison.warnings());
        write_targets(comparison);
        break;
      }
      options.on_phase = [&](Phase phase) { progress.show(name_of(phase)); };
      const Drawing drawing(diagrams[graph], options);
      note(drawing.layout().warnings);
      write_targets(drawing, arguments_.writing);
    }
    return files;
  }

  /// Nothing of an input is written unless all of it is drawn.
  void draw_input(const std::string& input) {
    const std::string name = input == standard_stream ? "<stdin>" : input;
    std::vector<std::string> warnings;
    try {
      std::vector<Delivery> files = draw_graphs(input, warnings);
      for (const std::string& warning : warnings) warn(name, warning);
      for (Delivery& file : files) deliver(std::move(file));
    } catch (const InputError& error) {
      fail(error.line() > 0 ? name + ':' + std::to_string(error.line()) : name, error.what());
    } catch (const std::bad_alloc&) {
      fail(name, "out of memory");
    } catch (const std::exception& error) {
      fail(name, error.what());
    }
  }

  const Arguments& arguments_;
  std::map<std::string, int> uses_;  ///< Of each file named by -o.
  bool succeeded_ = true;
};

}  // namespace

bool draw_inputs(const Arguments& arguments) { return Run(arguments).draw_all(); }

void report(std::string_view place, std::string_view severity, std::string_view text) {
  std::string line(place);
  line.append(": ").append(severity).append(": ").append(text).append("\n");
  std::fputs(line.c_str(), stderr);
}

}  // namespace lamina::cli
