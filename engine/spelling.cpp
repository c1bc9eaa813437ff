#include "engine/spelling.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "engine/text.hpp"

namespace lamina::engine {
namespace {

// The names that may be offered, by the kind of object on which they mean something.
constexpr std::string_view common_names =
    "URL class color colorscheme fillcolor fontcolor fontname fontsize href id label layer "
    "penwidth style target tooltip ";

constexpr std::string_view graph_names =
    "TBbalance bgcolor center charset cluster clusterrank compound concentrate dpi forcelabels "
    "gradientangle imagepath labeljust labelloc landscape layerlistsep layers layerselect "
    "layersep layout margin newrank nodesep nojustify ordering orientation outputorder overlap "
    "pack packmode pad pencolor peripheries rank rankdir ranksep ratio resolution rotate size "
    "splines stylesheet svgid ";

constexpr std::string_view node_names =
    "distortion duration fixedsize gradientangle group height image imagepos imagescale labelloc "
    "margin nojustify ordering orientation peripheries priority regular shape shapefile sides "
    "skew width xlabel ";

constexpr std::string_view edge_names =
    "arrowhead arrowsize arrowtail constraint decorate dir edgeURL edgehref edgetarget "
    "edgetooltip headURL headclip headhref headlabel headport headtarget headtooltip labelURL "
    "labelangle labeldistance labelfloat labelfontcolor labelfontname labelfontsize labelhref "
    "labeltarget labeltooltip lhead ltail minlen radius samehead sametail tailURL tailclip "
    "tailhref taillabel tailport tailtarget tailtooltip weight xlabel ";

constexpr std::string_view html_names =
    "align balign bgcolor border cellborder cellpadding cellspacing color colspan columns face "
    "fixedsize gradientangle height href id point-size port rows rowspan scale sides src style "
    "target title tooltip valign width ";

/// The rest of Graphviz's attributes, which are never offered.
constexpr std::string_view other_graphviz_names =
    "Damping K area bb beautify comment defaultdist dim dimen diredgeconstraints epsilon esep "
    "fontnames fontpath head_lp inputscale key label_scheme labelaligned len levels levelsgap "
    "lheight linelength lp lwidth maxiter mclimit mindist mode model mosek normalize notranslate "
    "nslimit nslimit1 oneblock overlap_scaling overlap_shrink page pagedir pin pos quadtree "
    "quantum rects remincross repulsiveforce root rotation samplepoints scale searchsize sep "
    "showboxes smoothing sortv start tail_lp truecolor vertices viewport voro_margin xdotversion "
    "xlp z ";

/// Words near an attribute's name that are likelier to name the user's data.
constexpr std::string_view ordinary_words =
    "clusters colon colors constraints durations eight groups heights images labels later "
    "lawyer lever payer player radios ration ratios rotated shade shame share shapes "
    "slides stale targets weights widths ";

/// Each word of a list is followed by a blank.
bool lists(std::string_view list, std::string_view name) {
  for (auto at = list.find(name); at != std::string_view::npos; at = list.find(name, at + 1)) {
    if ((at == 0 || list[at - 1] == ' ') && list.substr(at + name.size()).starts_with(' '))
      return true;
  }
  return false;
}

/// Whether they differ by their case, and by at most one letter that is wrong, missing, added or
/// exchanged with the next. A short name has too many such neighbours, so for it less counts.
bool is_slip(std::string_view written, std::string_view known) {
  constexpr std::size_t least_for_case = 3;
  constexpr std::size_t least_for_exchange = 4;
  constexpr std::size_t least_for_edit = 5;
  const std::size_t length = known.size();
  while (!written.empty() && !known.empty() &&
         to_lower(written.front()) == to_lower(known.front())) {
    written.remove_prefix(1);
    known.remove_prefix(1);
  }
  while (!written.empty() && !known.empty() && to_lower(written.back()) == to_lower(known.back())) {
    written.remove_suffix(1);
    known.remove_suffix(1);
  }
  if (written.empty() && known.empty()) return length >= least_for_case;
  if (written.size() <= 1 && known.size() <= 1) return length >= least_for_edit;
  return length >= least_for_exchange && known.size() == 2 &&
         same_ignoring_case(written, std::string{known[1], known[0]});
}

/// `label2` and `blabel` are further labels, and `_label` is one that was switched off.
bool looks_deliberate(std::string_view name, std::string_view known) {
  return is_digit(name.back()) || name.starts_with('_') || name.ends_with('_') ||
         (name.substr(1) == known && name[0] != name[1]) || lists(ordinary_words, name);
}

void offer(std::string_view name, std::initializer_list<std::string_view> candidates,
           Warnings& warnings) {
  for (const std::string_view list : candidates) {
    for (const std::string_view known : split(list, " ")) {
      if (!is_slip(name, known) || looks_deliberate(name, known)) continue;
      warnings.add("unknown attribute " + in_quotes(name) + " is ignored; did you mean " +
                   in_quotes(known) + "?");
      return;
    }
  }
}

bool is_graphviz_name(std::string_view name) {
  return std::ranges::any_of(
      std::array{common_names, graph_names, node_names, edge_names, other_graphviz_names},
      [&](std::string_view list) { return lists(list, name); });
}

/// Checks the objects of one kind.
class NameChecker {
 public:
  NameChecker(const dot::Document& document, std::string_view names, Warnings& warnings)
      : document_(document), names_(names), warnings_(warnings) {}

  void check(dot::AttributeRun run) {
    for (const dot::Attribute attribute : document_[run]) {
      const std::string_view name = attribute.name->text;
      if (seen_.insert(attribute.name).second && !name.empty() && !is_graphviz_name(name)) {
        offer(name, {common_names, names_}, warnings_);
      }
    }
  }

 private:
  const dot::Document& document_;
  std::string_view names_;
  Warnings& warnings_;
  std::unordered_set<const dot::Word*> seen_;
};

}  // namespace

void check_spelling(const dot::Document& document, Warnings& warnings) {
  NameChecker graphs(document, graph_names, warnings);
  graphs.check(document.root);
  for (const dot::Subgraph& subgraph : document.subgraphs) graphs.check(subgraph.attributes);
  NameChecker nodes(document, node_names, warnings);
  for (const dot::Node& node : document.nodes) nodes.check(node.attributes);
  NameChecker edges(document, edge_names, warnings);
  for (const dot::Edge& edge : document.edges) edges.check(edge.attributes);
}

void check_html_spelling(std::string_view name, Warnings& warnings) {
  if (!lists(html_names, name)) offer(name, {html_names}, warnings);
}

}  // namespace lamina::engine
