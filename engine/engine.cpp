#include "lamina/engine.hpp"

#include <utility>

#include "engine/access.hpp"
#include "engine/diagram/model.hpp"
#include "engine/dot/reader.hpp"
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

std::vector<Diagram> read_dot(std::string_view text, const ReadOptions& options) {
  engine::Stopwatch stopwatch;
  engine::Warnings warnings;
  engine::dot::Reader reader(text, options, warnings);
  engine::Allowance allowance(options.limits);
  std::vector<Diagram> diagrams;
  while (auto document = reader.next()) {
    auto model = build_model(std::move(*document), options, allowance, warnings);
    model->warnings = warnings.take();
    model->reading_seconds = stopwatch.lap();
    diagrams.push_back(engine::Access::diagram(std::move(model)));
  }
  if (diagrams.empty()) throw InputError(0, "the input holds no graph");
  return diagrams;
}

Drawing::Drawing(const Diagram& diagram) : Drawing(diagram, diagram.options()) {}

Drawing::Drawing(const Diagram& diagram, const Options& options)
    : picture_(std::make_shared<const engine::Picture>(diagram.model_, options)) {}

const Layout& Drawing::layout() const { return picture_->layout(); }

Output Drawing::write(std::string_view format, const WriteOptions& options) const {
  engine::Stopwatch stopwatch;
  Output output = engine::find_writer(format)(*picture_, options);
  picture_->add_writing_time(stopwatch.lap());
  return output;
}

Output engine::draw_diagram(const Diagram& diagram, const Options& options,
                            std::string_view format) {
  const Drawing drawing(diagram, options);
  Output output = drawing.write(format);
  for (const auto* earlier : {&drawing.layout().warnings, &diagram.warnings()}) {
    output.warnings.insert(output.warnings.begin(), earlier->begin(), earlier->end());
  }
  return output;
}

Output draw(std::string_view text, std::string_view format, const ReadOptions& options) {
  require_format(format);
  const Diagram diagram = read_dot(text, options).front();
  return engine::draw_diagram(diagram, diagram.options(), format);
}

std::string_view version() { return LAMINA_VERSION; }

}  // namespace lamina
