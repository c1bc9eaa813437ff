#include "engine/options/table.hpp"

#include <cstdint>

#include "engine/options/fitting.hpp"

namespace lamina::engine {
namespace {

// In the order of --help. Each option also has a row in docs/cli.md.
constexpr OptionRow option_rows[] = {
    {{"width", "N", "put at most N nodes in a layer"},
     [](Options& to, OptionValue value) {
       to.width = value.whole(1'000'000'000, "a number of nodes, or 0 for no bound");
     }},
    {{"fit", "WxH", "fit this many points, or a4, a4-landscape, letter or slide"},
     [](Options& to, OptionValue value) { to.fit = read_box(value); }},
    {{"max-width", "POINTS", "make the drawing at most this wide"},
     [](Options& to, OptionValue value) {
       to.max_width = value.positive("a positive number of points");
     }},
    {{"aspect", "W:H", "come near this shape"},
     [](Options& to, OptionValue value) { to.aspect = value.ratio(); }},
    {{"means", "M+M...", "fit only by these of pack, stack, narrow and fold, or all or none"},
     [](Options& to, OptionValue value) { to.means = read_means(value); }},

    {{"collapse", "CLUSTER", "draw this cluster, or all, as one node", OptionUse::repeated},
     [](Choices& to, OptionValue value) { to.abridgement.collapse.emplace_back(value.text); }},
    {{"focus", "NODE", "draw only what is near this node", OptionUse::repeated},
     [](Choices& to, OptionValue value) { to.abridgement.focus.emplace_back(value.text); }},
    {{"depth", "N", "near is within N edges; by default 1, or any number one way"},
     [](Choices& to, OptionValue value) {
       to.abridgement.depth = value.whole(1'000'000'000, "a number of edges");
     }},
    {{"upstream", "", "near is only what leads to the focus"},
     [](Choices& to, OptionValue value) { to.abridgement.upstream = value.is_on(); }},
    {{"downstream", "", "near is only what the focus leads to"},
     [](Choices& to, OptionValue value) { to.abridgement.downstream = value.is_on(); }},
    {{"reduce", "", "hide the edges that others imply"},
     [](Choices& to, OptionValue value) { to.abridgement.reduce = value.is_on(); }},
    {{"wrap", "POINTS", "break the lines of labels that are wider than this"},
     [](Choices& to, OptionValue value) {
       to.abridgement.wrap = value.positive("a positive number of points");
     }},

    {{"cycles", "S", "break cycles by the strategy S"},
     [](Options& to, OptionValue value) { to.cycles = value.strategy(Phase::cycles); }},
    {{"layering", "S", "put nodes into layers by the strategy S"},
     [](Options& to, OptionValue value) { to.layering = value.strategy(Phase::layering); }},
    {{"ordering", "S", "order each layer by the strategy S"},
     [](Options& to, OptionValue value) { to.ordering = value.strategy(Phase::ordering); }},
    {{"placement", "S", "give nodes their coordinates by the strategy S"},
     [](Options& to, OptionValue value) { to.placement = value.strategy(Phase::placement); }},
    {{"fidelity", "off|loose|strict", "how closely dot's arrangement is kept"},
     [](Options& to, OptionValue value) { to.fidelity = value.choice<Fidelity>(); }},
    {{"cluster-directions", "", "let a cluster's rankdir count, as its lamina_rankdir does"},
     [](Choices& to, OptionValue value) { to.cluster_directions = value.is_on(); }},

    {{"effort", "fast|normal|best", "how much work goes into improving the drawing"},
     [](Options& to, OptionValue value) { to.effort = value.choice<Effort>(); }},
    {{"time-limit", "SECONDS", "stop improving the drawing after this long"},
     [](Options& to, OptionValue value) { to.time_limit = value.number("a number of seconds"); }},
    {{"threads", "N", "use N threads; by default one for each core", OptionUse::caller_only},
     [](Options& to, OptionValue value) {
       to.threads = value.whole(1024, "from 1 to 1024, or 0 for one a core");
     }},
    {{"seed", "N", "start the random search from N"},
     [](Options& to, OptionValue value) {
       to.seed = value.whole(UINT64_MAX, "a whole number from 0");
     }},
};

}  // namespace

std::span<const OptionRow> option_table() { return option_rows; }

}  // namespace lamina::engine
