#include "cli/run.hpp"

#include <algorithm>
#include <cstdio>
#include <deque>
#include <exception>
#include <filesystem>
#include <functional>
#include <map>
#include <new>
#include <numeric>
#include <optional>
#include <system_error>
#include <thread>

#include "cli/files.hpp"
#include "cli/lookahead.hpp"
#include "cli/progress.hpp"
#include "lamina/difference.hpp"
#include "lamina/engine.hpp"
#include "render/text/typeface.hpp"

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

  std::vector<std::string> file_names() const {
    std::vector<std::string> names;
    for (const Delivery& file : files) {
      if (!is_stream(file.path)) names.push_back(file.path.substr(file.path.rfind('/') + 1));
    }
    return names;
  }
};

/// An input that is drawn before its turn.
struct Draft {
  std::string text{};
  Answer answer{};
  std::exception_ptr failure{};

  /// Whether a file of one of these names may be the input itself, or one of its images.
  bool may_read(const std::string& input, const std::vector<std::string>& names) const {
    return std::ranges::any_of(names, [&](const std::string& name) {
      return input.ends_with(name) || text.find(name) != std::string::npos;
    });
  }
};

int threads_for(const Arguments& arguments) {
  Options options;
  for (const auto& [name, value] : arguments.reading.settings) {
    if (name == "threads") set_option(options, name, value);
  }
  if (options.threads > 0) return options.threads;
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

/// Threads for each input, by its share of all their bytes.
std::vector<int> shares_of(int threads, const std::vector<std::string>& inputs) {
  std::vector<double> bytes;
  for (const std::string& input : inputs) {
    std::error_code error;
    const auto size = std::filesystem::file_size(input, error);
    bytes.push_back(error ? 0 : static_cast<double>(size));
  }
  const double total = std::accumulate(bytes.begin(), bytes.end(), 1.0);
  std::vector<int> shares(bytes.size());
  std::ranges::transform(bytes, shares.begin(),
                         [&](double own) { return 1 + static_cast<int>(threads * own / total); });
  return shares;
}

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

  Outcome draw_all() {
    for (const std::string& warning : arguments_.warnings) warn("lamina", warning);
    if (const auto& like = arguments_.like) reporting_failure(*like, [&] { read_earlier(*like); });
    if (outcome_.failed) return outcome_;
    const std::vector<std::string>& inputs = arguments_.inputs;
    const auto is_file = [](const std::string& input) { return !is_stream(input); };
    const int threads = inputs.size() > 1 ? threads_for(arguments_) : 1;
    if (arguments_.diff) {
      draw_difference();
    } else if (threads > 1 && std::ranges::all_of(inputs, is_file)) {
      draw_side_by_side(threads);
    } else {
      for (const std::string& input : inputs) reporting_failure(input, [&] { draw_input(input); });
    }
    return outcome_;
  }

 private:
  void warn(std::string_view place, std::string_view text) const {
    if (!arguments_.quiet) report(place, "warning", text);
  }

  void fail(std::string_view place, std::string_view cause) {
    report(place, "error", cause);
    outcome_.failed = true;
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
  void write_targets(const std::string& input, std::size_t graph, Progress& progress,
                     Answer& answer, const auto& drawing, const auto&... how) const {
    progress.show("writing");
    for (const Target& target : arguments_.targets) {
      Output output = drawing.write(target.format, how...);
      answer.note(output.warnings);
      answer.files.push_back(
          {target.path.value_or(name_beside(input, graph, target)), std::move(output.bytes)});
    }
  }

  void draw_graph(const Diagram& diagram, const std::string& input, std::size_t graph,
                  Progress& progress, Answer& answer) const {
    answer.note(diagram.warnings());
    Options options = diagram.options();
    if (arguments_.comparison) {
      progress.show("comparing");
      const Comparison comparison(diagram, options, *arguments_.comparison);
      answer.note(comparison.warnings());
      return write_targets(input, graph, progress, answer, comparison);
    }
    options.on_phase = [&](Phase phase) { progress.show(name_of(phase)); };
    const Drawing drawing =
        earlier_ ? Drawing(diagram, options, *earlier_) : Drawing(diagram, options);
    answer.note(drawing.layout().warnings);
    write_targets(input, graph, progress, answer, drawing, arguments_.writing);
  }

  /// Nothing of the input is written unless all of it is drawn.
  Answer draw_whole(const std::string& input, const std::string& text, const ReadOptions& reading,
                    bool shows_progress) const {
    Progress progress(shows_progress);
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

  ReadOptions reading_of(const std::string& input) const {
    ReadOptions reading = arguments_.reading;
    reading.directory = directory_of(input);
    return reading;
  }

  void draw_input(const std::string& input) {
    const ReadOptions reading = reading_of(input);
    if (answers_early(input)) return draw_as_they_come(input, reading);
    const std::string text = read_file(input, reading.limits.input_bytes);
    deliver(input, draw_whole(input, text, reading, !arguments_.quiet));
  }

  Draft draft_of(const std::string& input, int threads) const {
    Draft draft;
    try {
      ReadOptions reading = reading_of(input);
      reading.settings.push_back({"threads", std::to_string(threads)});
      draft.text = read_file(input, reading.limits.input_bytes);
      draft.answer = draw_whole(input, draft.text, reading, false);
    } catch (...) {
      draft.failure = std::current_exception();
    }
    return draft;
  }

  /// Writes the same files and messages, in the same order, as drawing one input after another.
  void draw_side_by_side(int threads) {
    const std::vector<std::string>& inputs = arguments_.inputs;
    const std::vector<int> shares = shares_of(threads, inputs);
    Lookahead<Draft> drafts(inputs.size(), threads, [&](std::size_t index) {
      return draft_of(inputs[index], shares[index]);
    });
    std::deque<std::vector<std::string>> written;  // By the inputs that a draft may have overtaken.
    for (const std::string& input : inputs) {
      Draft draft = [&] {
        Progress progress(!arguments_.quiet);
        progress.show(input);
        return drafts.take();
      }();
      const auto outdates = [&](const auto& names) { return draft.may_read(input, names); };
      if (std::ranges::any_of(written, outdates)) draft = draft_of(input, threads);
      written.push_back(draft.answer.file_names());
      if (written.size() > drafts.reach()) written.pop_front();
      reporting_failure(input, [&] {
        if (draft.failure) std::rethrow_exception(draft.failure);
        deliver(input, std::move(draft.answer));
      });
    }
  }

  void read_earlier(const std::string& path) {
    try {
      earlier_.emplace(read_file(path, arguments_.reading.limits.input_bytes), reading_of(path));
    } catch (const std::system_error& error) {
      if (error.code() != std::errc::no_such_file_or_directory) throw;
      warn(path, "there is no such drawing yet; the graph is drawn afresh");
    }
  }

  /// git gives an empty file for a version that does not exist.
  Diagram read_version(const std::string& input) const {
    const std::string text = read_file(input, arguments_.reading.limits.input_bytes);
    if (text.empty()) return read_dot("digraph {}").front();
    const std::vector<Diagram> diagrams = read_dot(text, reading_of(input));
    if (diagrams.size() > 1) warn(shown_name(input), "only the first graph is compared");
    return diagrams.front();
  }

  void draw_difference() {
    std::vector<Diagram> versions;
    for (const std::string& input : arguments_.inputs)
      reporting_failure(input, [&] { versions.push_back(read_version(input)); });
    if (outcome_.failed) return;
    const std::string& input = arguments_.inputs.back();
    reporting_failure(input, [&] {
      Answer answer;
      {
        Progress progress(!arguments_.quiet);
        progress.show("comparing");
        const Difference difference(versions.front(), versions.back(),
                                    {arguments_.diff.value().depth, reading_of(input), earlier_});
        outcome_.differs = !difference.changes().empty();
        answer.note(difference.warnings());
        write_targets(input, 0, progress, answer, difference, arguments_.writing);
      }
      deliver(input, std::move(answer));
    });
  }

  void reporting_failure(const std::string& input, const std::function<void()>& work) {
    const std::string name = shown_name(input);
    try {
      work();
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
  std::optional<EarlierDrawing> earlier_;
  Outcome outcome_;
};

}  // namespace

Outcome draw_inputs(const Arguments& arguments) {
  render::use_font_cache();
  return Run(arguments).draw_all();
}

void report(std::string_view place, std::string_view severity, std::string_view text) {
  std::string line(place);
  line.append(": ").append(severity).append(": ").append(text).append("\n");
  std::fputs(line.c_str(), stderr);
}

}  // namespace lamina::cli
