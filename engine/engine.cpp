#include "lamina/engine.hpp"

#include <utility>

#include "engine/access.hpp"
#include "engine/diagram/model.hpp"
#include "engine/dot/reader.hpp"
#include "engine/dot/splitter.hpp"
#include "engine/formats/formats.hpp"
#include "engine/picture/picture.hpp"
#include "engine/stopwatch.hpp"

namespace lamina {

Diagram::Diagram(std::shared_ptr<const engine::Model> model) : model_(std::move(model)) {}

const std::string& Diagram::name() const { return model_->document.name; }
const Graph& Diagram::graph() const { return model_->graph; }
const Options& Diagram::options() const { return model_->options; }
const std::vector<std::string>& Diagram::warnings() const { return model_->warnings; }

const std::string& Diagram::node_name(NodeId node) const {
  return model_->document.nodes.at(node).name->text;
}

const std::string& Diagram::cluster_name(ClusterId cluster) const {
  return model_->document.subgraphs[model_->clusters.at(cluster).subgraph].name;
}

namespace {

/// What the graphs of one input share: its limits, its line numbers and the warnings already given.
class Input {
 public:
  Input(std::string_view text, const ReadOptions& options)
      : options_(options), reader_(text, options, warnings_), allowance_(options.limits) {}

  void count(std::string_view bytes) { allowance_.spend(&Limits::input_bytes, std::ssize(bytes)); }

  void resume(std::string_view text) {
    stopwatch_.lap();  // Waiting for the text is not reading.
    reader_.resume(text);
  }

  void read(const std::function<void(Diagram)>& take) {
    while (auto document = reader_.next()) {
      auto model = build_model(std::move(*document), options_, allowance_, warnings_);
      model->warnings = warnings_.take();
      model->reading_seconds = stopwatch_.lap();
      empty_ = false;
      take(engine::Access::diagram(std::move(model)));
      stopwatch_.lap();
    }
  }

  void finish() const {
    if (empty_) throw InputError(0, "the input holds no graph");
  }

 private:
  const ReadOptions& options_;
  engine::Stopwatch stopwatch_;
  engine::Warnings warnings_;
  engine::dot::Reader reader_;
  engine::Allowance allowance_;
  bool empty_ = true;
};

}  // namespace

std::vector<Diagram> read_dot(std::string_view text, const ReadOptions& options) {
  std::vector<Diagram> diagrams;
  Input input(text, options);
  input.read([&](Diagram diagram) { diagrams.push_back(std::move(diagram)); });
  input.finish();
  return diagrams;
}

void read_dot_stream(const std::function<std::string()>& more,
                     const std::function<void(Diagram)>& take, const ReadOptions& options) {
  Input input({}, options);
  engine::dot::Splitter splitter;
  for (std::string bytes = more(); !bytes.empty(); bytes = more()) {
    input.count(bytes);
    splitter.append(bytes);
    while (const std::optional<std::string_view> graph = splitter.take_graph()) {
      input.resume(*graph);
      input.read(take);
    }
  }
  input.resume(splitter.rest());
  input.read(take);
  input.finish();
}

Drawing::Drawing(const Diagram& diagram) : Drawing(diagram, diagram.options()) {}

Drawing::Drawing(const Diagram& diagram, const Options& options)
    : picture_(std::make_shared<const engine::Picture>(diagram.model_, options)) {}

Drawing::Drawing(const Diagram& diagram, const Options& options, const EarlierDrawing& earlier)
    : picture_(std::make_shared<const engine::Picture>(diagram.model_, options,
                                                       &engine::Access::record(earlier))) {}

const Layout& Drawing::layout() const { return picture_->layout(); }

Output Drawing::write(std::string_view format, const WriteOptions& options) const {
  engine::Stopwatch stopwatch;
  Output output = engine::find_writer(format)(*picture_, options);
  picture_->add_writing_time(stopwatch.lap());
  return output;
}

Output engine::write_with_warnings(const Diagram& diagram, const Drawing& drawing,
                                   std::string_view format) {
  Output output = drawing.write(format);
  for (const auto* earlier : {&drawing.layout().warnings, &diagram.warnings()}) {
    output.warnings.insert(output.warnings.begin(), earlier->begin(), earlier->end());
  }
  return output;
}

Output draw(std::string_view text, std::string_view format, const ReadOptions& options) {
  require_format(format);
  const Diagram diagram = read_dot(text, options).front();
  return engine::write_with_warnings(diagram, Drawing(diagram), format);
}

std::string_view version() { return LAMINA_VERSION; }

}  // namespace lamina
