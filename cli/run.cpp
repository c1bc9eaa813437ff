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

/// What drawing has given, and is yet to be written.
struct Answer {
  std::vector<Delivery> files{};
  std::vector<std::string> warnings{};

  void note(const std::vector<std::string>& more) {
    warnings.insert(warnings.end(), more.begin(), more.end());
  }
};

std::string shown_name(const std::string& input) {
  return input == standard_stream ? "<stdin>" : input;
}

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

  void deliver(const std::string& input, Answer answer) {
    for (const std::string& warning : answer.warnings) warn(shown_name(input), warning);
    for (Delivery& file : answer.files) deliver(std::move(file));
  }

  /// `graph` counts the graphs of the input from 0.
  void draw_graph(const Diagram& diagram, const std::string& input, std::size_t graph,
                  Progress& progress, Answer& answer) const {
    answer.note(diagram.warnings());
    Options options = diagram.options();
    const auto write_targets = [&](const auto& drawing, const auto&... how) {
      progress.show("writing");
      for (const Target& target : arguments_.targets) {
        Output output = drawing.write(target.format, how...);
        answer.note(output.warnings);
        answer.files.push_back(
            {target.path.value_or(name_beside(input, graph, target)), std::move(output.bytes)});
      }
    };
    if (arguments_.comparison) {
      progress.show("comparing");
      const Comparison comparison(diagram, options, *arguments_.comparison);
      answer.note(comparison.warnings());
      return write_targets(comparison);
    }
    options.on_phase = [&](Phase phase) { progress.show(name_of(phase)); };
    const Drawing drawing(diagram, options);
    answer.note(drawing.layout().warnings);
    write_targets(drawing, arguments_.writing);
  }

  /// Nothing of the input is written unless all of it is drawn.
  Answer draw_whole(const std::string& input, const ReadOptions& reading) const {
    const std::string text = read_file(input, reading.limits.input_bytes);
    Progress progress(!arguments_.quiet);
    progress.show("reading");
    const std::vector<Diagram> diagrams = read_dot(text, reading);
    const std::size_t count = arguments_.comparison ? 1 : diagrams.size();
    Answer answer;
    if (count < diagrams.size()) answer.note({"only the first graph is compared"});
    for (std::size_t graph = 0; graph < count; ++graph) {
      draw_graph(diagrams[graph], input, graph, progress, answer);
    }
    return answer;
  }

  void draw_as_they_come(const std::string& input, const ReadOptions& reading) {
    std::size_t graph = 0;
    const auto answer_graph = [&](const Diagram& diagram) {
      Answer answer;
      {
        Progress progress(!arguments_.quiet);
        draw_graph(diagram, input, graph++, progress, answer);
      }
      deliver(input, std::move(answer));
    };
    read_dot_stream(open_input(input), answer_graph, reading);
  }

  /// A client that keeps a pipe open waits for each answer. A file is safer if it waits for the
  /// whole input, so only dot's manner writes one early.
  bool answers_early(const std::string& input) const {
    const auto streams = [](const Target& target) {
      return target.path && is_stream(*target.path);
    };
    return is_live(input) && !arguments_.comparison &&
           (arguments_.manner == Manner::dot || std::ranges::all_of(arguments_.targets, streams));
  }

  void draw_input(const std::string& input) {
    const std::string name = shown_name(input);
    try {
      ReadOptions reading = arguments_.reading;
      reading.directory = directory_of(input);
      if (answers_early(input)) return draw_as_they_come(input, reading);
      deliver(input, draw_whole(input, reading));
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
