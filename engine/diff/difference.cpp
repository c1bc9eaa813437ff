#include "lamina/difference.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "engine/access.hpp"
#include "engine/diff/versions.hpp"
#include "engine/earlier/record.hpp"
#include "engine/formats/formats.hpp"

namespace lamina {
namespace engine {
namespace {

/// Each version has been abridged already, and what is made of them must not be again.
std::shared_ptr<const Model> model_of(dot::Document document, ReadOptions reading,
                                      Warnings& warnings) {
  constexpr std::array<std::string_view, 6> abridging{"collapse", "focus",      "depth",
                                                      "upstream", "downstream", "reduce"};
  std::erase_if(reading.settings, [&](const Setting& setting) {
    return std::ranges::count(abridging, setting.name) > 0;
  });
  Allowance allowance(reading.limits);
  return build_model(std::move(document), reading, allowance, warnings);
}

Options options_for(const Model& model, const DifferenceOptions& wanted) {
  Options options = model.options;
  if (wanted.amend) wanted.amend(options);
  return options;
}

/// A part keeps the earlier layers and order, but not the gaps where the rest lay.
Options options_for_part(const Model& model, const DifferenceOptions& wanted) {
  Options options = options_for(model, wanted);
  if (wanted.depth && options.placement == "auto") options.placement = "simplex";
  return options;
}

/// A version that shares no node with the record is drawn afresh, which is no cause for a warning.
const Record* if_useful(const Record& record, const Model& model) {
  const auto is_named = [&](const dot::Node& node) {
    return record.centres.contains(node.name->text);
  };
  return std::ranges::any_of(model.document.nodes, is_named) ? &record : nullptr;
}

Output write_page_of(const Versions& versions) {
  const Picture& merged = *versions.merged;
  const Record record = record_of(merged);
  const auto drawn = [&](std::shared_ptr<const Model> model) {
    if (Warnings unheard; versions.options.depth) {
      model = model_of(share_of(model->document, merged.model().document, unheard),
                       versions.options.reading, unheard);
    }
    return std::make_shared<const Picture>(model, options_for(*model, versions.options),
                                           if_useful(record, *model));
  };
  const auto before =
      versions.options.depth ? drawn(versions.before->shared_model()) : versions.before;
  return write_difference_page(versions, *before, *drawn(versions.after));
}

}  // namespace

int Versions::change_of(const Model& model, const render::Group& group) const {
  switch (group.kind) {
    case render::GroupKind::node: return index.nodes[group.source];
    case render::GroupKind::edge: return index.edges[group.source];
    case render::GroupKind::cluster: return index.subgraphs[model.clusters[group.source].subgraph];
    case render::GroupKind::graph: break;
  }
  return none;
}

}  // namespace engine

Difference::Difference(const Diagram& before, const Diagram& after,
                       const DifferenceOptions& options) {
  using namespace engine;
  const auto versions = std::make_shared<Versions>();
  versions->options = options;
  versions->after = Access::model(after);
  versions->before = std::make_shared<const Picture>(
      Access::model(before), options_for(*Access::model(before), options),
      options.like ? &Access::record(*options.like) : nullptr);

  Warnings warnings;
  Merged merged = merge(*versions->before, *versions->after, options.depth, warnings);
  versions->changes = std::move(merged.changes);
  versions->index = std::move(merged.index);
  const auto model = model_of(std::move(merged.document), options.reading, warnings);
  const Record record = record_of(*versions->before);
  versions->merged = std::make_unique<const Picture>(
      model, options_for_part(*model, options), if_useful(record, *model), marks_for(*versions));
  for (const std::string& warning : versions->merged->layout().warnings) warnings.add(warning);
  versions->warnings = warnings.take();
  versions_ = versions;
}

const std::vector<Change>& Difference::changes() const { return versions_->changes; }
const std::vector<std::string>& Difference::warnings() const { return versions_->warnings; }

Output Difference::write(std::string_view format, const WriteOptions& options) const {
  if (format == "html") return engine::write_page_of(*versions_);
  return engine::find_writer(format)(*versions_->merged, options);
}

}  // namespace lamina
