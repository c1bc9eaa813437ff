#include "engine/picture/picture.hpp"

#include <algorithm>
#include <utility>

#include "engine/earlier/record.hpp"

namespace lamina::engine {
namespace {

constexpr Size title_margin{8, 4};

/// A cluster's border runs along the very edge of a layout, so a title keeps further off it.
double gap_to_title(const Model& model) { return model.graph.cluster_count() > 0 ? 6 : 0; }

/// The size that `ratio` asks of a drawing that came out as `size`. It is never smaller.
Size stretched(Size size, const Canvas& canvas) {
  const auto to_ratio = [](Size from, double ratio) {
    return larger(from, {from.height / ratio, from.width * ratio});
  };
  const Size limit = canvas.size_limit.value_or(size);
  switch (canvas.stretch) {
    case Canvas::Stretch::none: break;
    case Canvas::Stretch::to_ratio: return to_ratio(size, canvas.ratio);
    case Canvas::Stretch::fill: return larger(to_ratio(size, limit.height / limit.width), limit);
    case Canvas::Stretch::expand:
      const double factor = std::min(limit.width / size.width, limit.height / size.height);
      return larger(size, {size.width * factor, size.height * factor});
  }
  return size;
}

/// What a page leaves for the layout, beside its margins and the graph's title.
lamina::Size room_in(lamina::Size page, const Model& model, Size footer) {
  const Canvas& canvas = model.canvas;
  if (canvas.page.landscape) std::swap(page.width, page.height);
  Size taken = padded(padded({}, canvas.page.pad), canvas.page.margin);
  taken.height += footer.height;
  if (canvas.title)
    taken.height += padded(canvas.title->size, title_margin).height + gap_to_title(model);
  return {std::max(page.width - taken.width, page.width / 2),
          std::max(page.height - taken.height, page.height / 2)};
}

/// Scaling finished geometry would pull edges off their nodes, so `ratio` is met, roughly, by
/// wider gaps. Returns whether they are, which is found from the `first` layout.
bool widen_gaps(const Model& model, const Layout& first, Options& options) {
  const Size size{first.size.width, first.size.height};
  if (size.width <= 0 || size.height <= 0) return false;
  const Size wanted = stretched(size, model.canvas);
  double along = wanted.height - size.height;
  double across = wanted.width - size.width;
  if (options.direction == Direction::left || options.direction == Direction::right) {
    std::swap(along, across);
  }
  const int layer_gaps = first.figures.layers - 1;
  const int node_gaps = first.figures.widest_layer_with_dummies - 1;
  const double per_layer = layer_gaps > 0 ? along / layer_gaps : 0;
  const double per_node = node_gaps > 0 ? across / node_gaps : 0;
  if (per_layer < 1 && per_node < 1) return false;
  options.layer_gap += per_layer;
  options.node_gap += per_node;
  return true;
}

Layout lay_out(const Model& model, Options options, const Record* earlier, Size footer) {
  if (options.fit) options.fit = room_in(*options.fit, model, footer);
  const bool fitted = options.max_width || options.aspect || options.fit;
  if (model.canvas.stretch != Canvas::Stretch::none && !fitted) {
    Layout first = lamina::layout(model.graph, options);
    if (!widen_gaps(model, first, options) && !earlier) return first;
  }
  if (!earlier) return lamina::layout(model.graph, options);
  std::vector<std::string> warnings;
  Layout layout =
      lamina::layout(hinted_graph(model, options.direction, *earlier, warnings), options);
  layout.warnings.insert(layout.warnings.begin(), warnings.begin(), warnings.end());
  return layout;
}

}  // namespace

Picture::Picture(std::shared_ptr<const Model> model, const Options& options, const Record* earlier,
                 Overpaint overpaint)
    : model_(std::move(model)),
      overpaint_(std::move(overpaint)),
      layout_(lay_out(*model_, options, earlier, overpaint_.footer)),
      direction_(options.direction),
      packed_(layout_.figures.means.pack) {
  const Canvas& canvas = model_->canvas;
  const Size title = canvas.title ? padded(canvas.title->size, title_margin) : Size();
  const double taken = canvas.title ? title.height + gap_to_title(*model_) : 0;
  size_ = {std::max({layout_.size.width, title.width, overpaint_.footer.width}),
           layout_.size.height + taken};
  origin_ = {(size_.width - layout_.size.width) / 2,
             canvas.title_alignment.down == Side::start ? taken : 0};
  const Rect whole = Rect::between({}, {size_.width, size_.height});
  if (canvas.title) title_centre_ = aligned(title, whole, canvas.title_alignment).centre;
  size_.height += overpaint_.footer.height;
}

const render::Scene& Picture::scene() const {
  std::call_once(painted_, [this] { scene_ = paint(*this); });
  return scene_;
}

}  // namespace lamina::engine
